/** `verifyCose` on the examples of the COSE working group, in Node and in Chromium. */

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Jwk, type KeyLookup, type KeyOrKeySet, type VerifyOptions, verifyCose } from "@cbor-profiles/cose";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";
import { formsOf } from "../key-forms.js";
import { fromHex } from "../vector-table.js";
import { type Suite, same } from "./suite.js";

/** The examples' names for the algorithms that `verifyCose` takes. */
const ALGORITHMS: Record<string, number> = {
  ES256: -7,
  ES384: -35,
  ES512: -36,
  EdDSA: -8,
  "RSA-PSS-256": -37,
  "RSA-PSS-384": -38,
  "RSA-PSS-512": -39,
  "HS256/64": 4,
  HS256: 5,
  HS384: 6,
  HS512: 7,
};
const TYPES = { sign0: "sign1", sign: "sign", mac0: "mac0", mac: "mac" } as const;

interface Layer {
  readonly alg?: string;
  readonly protected?: { readonly alg?: string; readonly crit?: string[] };
  readonly unprotected?: { readonly alg?: string };
  readonly unsent?: { readonly alg?: string };
  readonly key?: Record<string, string>;
  readonly external?: string;
  readonly signers?: Layer[];
  readonly recipients?: Layer[];
}

interface Case {
  readonly name: string;
  readonly bytes: number[];
  readonly key: KeyOrKeySet | KeyLookup;
  readonly aad: number[];
  readonly options: VerifyOptions;
  readonly isGenuine: boolean;
}

const algorithmOf = (layer: Layer): string =>
  layer.protected?.alg ?? layer.unprotected?.alg ?? layer.unsent?.alg ?? layer.alg ?? "";

function jwkOf(key: Record<string, string>): Jwk {
  const members = Object.entries(key).map(([name, value]) =>
    name.endsWith("_hex") ? [name.slice(0, -4), Buffer.from(value, "hex").toString("base64url")] : [name, value],
  );
  const { use, ...jwk } = Object.fromEntries(members);
  // The examples mark the secrets of their MACs as keys for encryption, which `verifyCose` refuses.
  return key.kty === "oct" ? jwk : { ...jwk, use, kty: key.kty === "EC2" ? "EC" : key.kty };
}

function* casesIn(suite: Suite): Generator<Case> {
  for (const file of suite.files(/\.json$/)) {
    const { input, output, fail } = JSON.parse(suite.text(file));
    const kind = (Object.keys(TYPES) as (keyof typeof TYPES)[]).find((name) => name in input);
    if (kind === undefined) continue;
    const body: Layer = input[kind];
    const direct = body.recipients?.find((recipient) => algorithmOf(recipient) === "direct");
    for (const [signer, layer] of (body.signers ?? [body]).entries()) {
      const [alg, key] = [ALGORITHMS[algorithmOf(layer)], layer.key ?? direct?.key];
      if (alg === undefined || key === undefined) continue;
      // These give their kid as text, so they are no valid COSE.
      const isInvalid = /^x509-examples.signed-0[12]/.test(file);
      const options = { type: TYPES[kind], algorithms: [alg], signer, understood: body.protected?.crit };
      const [bytes, aad] = [output.cbor, layer.external ?? ""].map((hex) => [...fromHex(hex)]);
      const isGenuine = fail !== true && !isInvalid;
      for (const [form, inForm] of Object.entries({ "as published": jwkOf(key), ...formsOf(jwkOf(key)) }))
        yield { name: `${file} ${signer}, key ${form}`, bytes, key: inForm, aad, options, isGenuine };
    }
  }
}

/** Gives "genuine", or the error's message. A page runs this function too, from its source. */
function verdictOn(verify: typeof verifyCose, { bytes, key, aad, options }: Case): Promise<string> {
  return verify(Uint8Array.from(bytes), key, { ...options, externalAad: Uint8Array.from(aad) }).then(
    () => "genuine",
    (error) => (error.name === "CborError" ? error.message : Promise.reject(error)),
  );
}

async function inChromium(executablePath: string, cases: Case[]): Promise<string[]> {
  const entry = fileURLToPath(new URL("../../../dist/cose.js", import.meta.url));
  const [script] = buildSync({ entryPoints: [entry], bundle: true, globalName: "cose", write: false }).outputFiles;
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-background-networking", "--disable-quic"],
  });
  try {
    const page = await browser.newPage();
    // WebCrypto needs a secure context, which a file is.
    await page.goto(new URL("../../../LICENSE", import.meta.url).href);
    return await page.evaluate(
      `${script.text}; Promise.all(${JSON.stringify(cases)}.map((one) => (${verdictOn})(cose.verifyCose, one)))`,
    );
  } finally {
    await browser.close();
  }
}

export async function signatures(suite: Suite): Promise<void> {
  const cases = [...casesIn(suite)];
  const browser =
    process.env.CHROMIUM ??
    process.env.PATH?.split(delimiter)
      .map((folder) => join(folder, "chromium"))
      .find((path) => existsSync(path));
  // A page is sent only what JSON can hold, which is a JWK, a JWKS and PEM.
  const forPage = cases.filter(({ key }) => typeof key === "string" || key.constructor === Object);
  const runs: [runtime: string, cases: Case[], results: string[]][] = [
    ["Node", cases, await Promise.all(cases.map((one) => verdictOn(verifyCose, one)))],
  ];
  if (browser) runs.push(["Chromium", forPage, await inChromium(browser, forPage)]);
  for (const [runtime, tried, results] of runs) {
    for (const [index, { name, isGenuine }] of tried.entries()) {
      if (runtime === "Chromium" && results[index].includes("WebCrypto lacks EdDSA on Ed448"))
        suite.skip(name, "Chromium has no Ed448");
      else suite.run(`${name} in ${runtime}: ${results[index]}`, () => same(results[index] === "genuine", isGenuine));
    }
    const genuine = results.filter((result) => result === "genuine").length;
    suite.notes.push(
      `in ${runtime}, ${genuine} of ${tried.length} pairs of a signature or MAC and a form of its key verify`,
    );
  }
}
