/** Real documents, as people hold them: through the built command, and with their signatures verified. */

import { spawnSync } from "node:child_process";
import { X509Certificate } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { CborError, type CborNode, decode, parse } from "@cbor-profiles/cbor";
import {
  type CoseResult,
  findCose,
  fromJwk,
  type KeyLookup,
  type KeyOrKeySet,
  readCose,
  thumbprint,
  toBeSigned,
  toJwk,
  type VerifyOptions,
  verifyCose,
} from "@cbor-profiles/cose";
import { fromEdn } from "@cbor-profiles/edn";
import { formsOf } from "../key-forms.js";
import { departuresOnAdding } from "../unprotected-labels.js";
import { fromHex, toHex } from "../vector-table.js";
import { type Suite, same } from "./suite.js";

const COMMAND = fileURLToPath(new URL("../../../dist/cli.cjs", import.meta.url));

/** Where a JSON wrapper has its CBOR. */
const PARTS: Record<string, string> = {
  webauthn: "$.response.attestationObject",
  "health-certificate": "$.PREFIX",
  "ml-dsa": "$.sign1",
};

const ES256 = { name: "ECDSA", namedCurve: "P-256", hash: "SHA-256" };
const ALGORITHMS = new Map<unknown, { name: string }>([
  [-7, ES256],
  [-8, { name: "Ed25519" }],
  [-257, { name: "RSASSA-PKCS1-v1_5", hash: "SHA-256" } as { name: string }],
]);

export async function documents(suite: Suite): Promise<void> {
  const standings = new Map<string, CoseResult[]>();
  for (const file of suite.files(/\.(cbor|txt|json)$/)) {
    const [kind] = file.split(/[\\/]/);
    const at = file.endsWith(".json") ? ["--at", PARTS[kind]] : [];
    const run = (...args: string[]): string => {
      const { status, stdout, stderr } = spawnSync(
        process.execPath,
        [COMMAND, ...args, ...at, join(suite.folder, file)],
        { encoding: "utf8" },
      );
      if (status !== 0) throw new Error(`${args[0]} exits with ${status}: ${stderr}${stdout}`);
      return stdout;
    };
    suite.run(file, () => {
      if (kind === "ur") {
        same(
          toHex(fromEdn(run("diag"))),
          suite
            .text(file.replace(/(\.hex)?\.txt$/, ".hex.txt"))
            .trim()
            .toLowerCase(),
        );
        return;
      }
      const result = JSON.parse(run("cose", "--json", "--valid-only"));
      same(result.found.length > 0, true);
      standings.set(kind, [...(standings.get(kind) ?? []), result]);
    });
  }
  for (const [kind, results] of standings) {
    const faults = new Set(
      results.flatMap(({ violations }) => violations.map(({ rule, layer }) => `${rule} (${layer})`)),
    );
    suite.notes.push(
      `${kind}: ${results.length} valid, ${results.filter(({ ok }) => ok).length} ok; ${[...faults].join(", ")}`,
    );
  }
  for (const [name, expected, verdict] of signatures(suite)) {
    const outcome = await verdict().catch((error) => error);
    suite.run(`${name} is verified`, () => same(outcome, expected));
  }
  for (const file of suite.files(/^(status-list.status|sd-cwt.issuer|nitro.*doc\.|scitt.manifest).*cbor$/))
    suite.run(`unprotected labels on ${file}`, () => same(departuresOnAdding(suite.bytes(file)), []));
  const certificate = fromHex(JSON.parse(suite.text("health-certificate/CO1.json")).COSE);
  suite.run("unprotected labels on a health certificate", () => same(departuresOnAdding(certificate), []));
  otherMessages(suite);
}

/** The verdict must be the same for each form of the key. `key` is a COSE key, or a certificate. */
async function verifies(
  message: Uint8Array,
  key: Uint8Array | X509Certificate,
  options?: VerifyOptions,
): Promise<boolean> {
  const isGenuine = (bytes: Uint8Array, form: KeyOrKeySet | KeyLookup = key): Promise<boolean> =>
    verifyCose(bytes, form, options).then(
      () => true,
      (error) => (error instanceof CborError ? false : Promise.reject(error)),
    );
  const forms =
    key instanceof X509Certificate
      ? [key.raw, key.toString(), ...Object.values(formsOf(key.publicKey.export({ format: "jwk" })))]
      : Object.values(formsOf(toJwk(key)));
  for (const form of forms) same(await isGenuine(message, form), await isGenuine(message));
  if (!(await isGenuine(message))) return false;
  // One bit in each of a hundred bytes, spread over each signed part and the signature.
  for (const part of [0, 2, 3].map((index) => parse(message).get(index) as CborNode)) {
    for (let at = part.start + part.headLength; at < part.end; at += Math.ceil((part.end - part.start) / 100))
      same(await isGenuine(message.map((byte, index) => (index === at ? byte ^ (1 << (at & 7)) : byte))), false);
  }
  return true;
}

const byCertificate = (certificate: Uint8Array): X509Certificate => new X509Certificate(certificate);

function* signatures(suite: Suite): Generator<[name: string, expected: unknown, verdict: () => Promise<unknown>]> {
  const hex = (file: string): Uint8Array => fromHex(suite.text(`cip-8/${file}.txt`).trim());
  for (const name of ["hello-world", "vote"])
    yield [name, true, () => verifies(hex(`${name}.signature`), hex(`${name}.key`))];
  for (const text of ["Hello world", "Hello World"])
    yield [
      text,
      text === "Hello world",
      () => verifies(hex("hello-world-detached.signature"), hex("hello-world.key"), { payload: Buffer.from(text) }),
    ];

  for (const file of suite.files(/^mdoc.*\.cbor$/)) {
    const [{ bytes }] = findCose(suite.bytes(file)).filter(({ path }) => path.at(-1) === "issuerAuth");
    yield [file, true, () => verifies(bytes, byCertificate(readCose(bytes).unprotected.get(33) as Uint8Array))];
  }
  for (const file of suite.files(/^nitro.*\.cbor$/)) {
    const { certificate } = decode<{ certificate: Uint8Array }>(readCose(suite.bytes(file)).payload as Uint8Array);
    yield [file, true, () => verifies(suite.bytes(file), byCertificate(certificate))];
  }
  // Those that are meant to fail do so by their kid alone.
  for (const file of suite.files(/^health-certificate.*\.json$/)) {
    const { COSE, TESTCTX, EXPECTEDRESULTS } = JSON.parse(suite.text(file));
    const certificate = new Uint8Array(Buffer.from(TESTCTX.CERTIFICATE, "base64"));
    // Two of these leave `alg` unprotected, which is refused unless the caller names the one to expect.
    const options = { algorithms: [readCose(fromHex(COSE)).alg as number] };
    const verdict = async (): Promise<boolean> => {
      const kid = new Uint8Array(await crypto.subtle.digest("SHA-256", certificate), 0, 8);
      return (
        toHex(kid) === toHex(readCose(fromHex(COSE)).kid as Uint8Array) &&
        verifies(fromHex(COSE), byCertificate(certificate), options)
      );
    };
    yield [file, EXPECTEDRESULTS.EXPECTEDVERIFY, verdict];
    yield [`${file} whatever its kid`, true, () => verifies(fromHex(COSE), byCertificate(certificate), options)];
  }
  for (const file of suite.files(/^sd-cwt.*kbt\.cbor$/)) {
    const key = findCose(suite.bytes(file)).find(({ type }) => type === "key")?.bytes as Uint8Array;
    yield [file, true, () => verifies(suite.bytes(file), key)];
  }
  for (const file of suite.files(/^webauthn.*\.json$/))
    yield [file, true, () => holdsCredential(JSON.parse(suite.text(file)).response)];

  const example = JSON.parse(suite.text("ml-dsa/ML_DSA_44.cose.json"));
  yield ["what ML-DSA signs", example.raw_to_be_signed, async () => toHex(toBeSigned(fromHex(example.sign1)))];
  yield [
    "an AKP thumbprint",
    toHex(readCose(fromHex(example.sign1)).kid as Uint8Array),
    async () => toHex(await thumbprint(fromHex(example.key))),
  ];
}

/** No signature here is by a credential's own key. So WebCrypto must take it, and give the same key back. */
async function holdsCredential({ attestationObject }: { attestationObject: string }): Promise<boolean> {
  const [{ bytes }] = findCose(Buffer.from(attestationObject, "base64"));
  const key = await crypto.subtle.importKey(
    "jwk",
    toJwk(bytes),
    ALGORITHMS.get(decode<Map<number, unknown>>(bytes).get(3)) as { name: string },
    true,
    ["verify"],
  );
  const exported = fromJwk(await crypto.subtle.exportKey("jwk", key));
  return toHex(await thumbprint(exported)) === toHex(await thumbprint(bytes));
}

/** The EAT bundle holds a token, and the messages of Cardano and the AT Protocol hold nothing that could pass for COSE. */
function otherMessages(suite: Suite): void {
  const bundle = join(suite.folder, "../eat/Example-Tokens/valid_deb.diag");
  if (existsSync(bundle))
    suite.run("an EAT bundle", () =>
      same(
        findCose(fromEdn(readFileSync(bundle, "utf8"))).map(({ type, valid }) => [type, valid]),
        [["sign1", true]],
      ),
    );
  for (const name of ["cardano", "atproto"]) {
    const file = join(suite.folder, `../../corpus/messages/${name}.hex`);
    if (!existsSync(file)) continue;
    const lines = readFileSync(file, "utf8").trim().split("\n");
    suite.run(`${lines.length} ${name} messages`, () =>
      same(
        lines.flatMap((line) => findCose(fromHex(line))),
        [],
      ),
    );
    suite.notes.push(`${name}: ${lines.length} messages were searched`);
  }
}
