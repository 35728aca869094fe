import { type CborNode, check, encode, parse } from "@cbor-profiles/cbor";
import {
  type CoseType,
  type CountersignatureOptions,
  checkCose,
  checkCwt,
  encryptionAad,
  thumbprint,
  toBeCountersigned,
  toBeMaced,
  toBeSigned,
} from "@cbor-profiles/cose";
import { fromHex, toHex } from "../vector-table.js";
import { signatures } from "./signatures.js";
import { type Suite, same } from "./suite.js";

const TYPES: Record<string, CoseType> = {
  sign0: "sign1",
  sign: "sign",
  mac0: "mac0",
  mac: "mac",
  encrypted: "encrypt0",
  enveloped: "encrypt",
};

/** Figures left over from drafts or from other examples, by their context string. */
const STALE: [context: string, files: RegExp][] = [
  ["Encrypt1", /^chacha-poly/],
  ["Enveloped", /^hkdf-/],
  ["CounterSignature", /^countersign1.mac0-01/],
];

/** One level of an example's `intermediates`. */
interface Steps {
  readonly ToBeSign_hex?: string;
  readonly ToMac_hex?: string;
  readonly AAD_hex?: string;
  readonly signers?: Steps[];
  readonly recipients?: Steps[];
  readonly countersigners?: Steps[];
  readonly countersign0?: Steps[];
}

export interface CoseExample {
  readonly file: string;
  readonly bytes: Uint8Array;
  readonly type: CoseType;
  readonly fails: boolean;
  readonly input: { readonly external?: string; readonly signers?: { readonly external?: string }[] };
  readonly hasWrongTag: boolean;
  readonly steps: Steps;
}

export function coseExamples(suite: Suite): CoseExample[] {
  return suite.files(/\.json$/).map((file) => {
    const { input, output, intermediates, fail } = JSON.parse(suite.text(file));
    const kind = Object.keys(TYPES).find((name) => name in input) as string;
    const hasWrongTag = input.failures?.ChangeCBORTag !== undefined;
    return {
      file,
      bytes: fromHex(output.cbor),
      type: TYPES[kind],
      fails: fail === true,
      input: input[kind],
      hasWrongTag,
      steps: intermediates ?? {},
    };
  });
}

export async function cose(suite: Suite): Promise<void> {
  await signatures(suite);
  const reasons = new Map<string, number>();
  const count = (reason: string): unknown => reasons.set(reason, (reasons.get(reason) ?? 0) + 1);
  for (const example of coseExamples(suite)) {
    const { file, bytes, type, hasWrongTag } = example;
    const { ok, valid, violations } = (file.startsWith("CWT") ? checkCwt : checkCose)(bytes, { type });
    count(ok ? "valid and CDE" : valid ? "valid but not CDE" : "not valid");
    for (const reason of new Set(violations.map(({ rule, layer }) => `  with ${rule} in the ${layer} layer`)))
      count(reason);
    const faults = violations.filter(({ rule }) => rule.startsWith("c")).map(({ message }) => message);
    // These examples give their kid as text, where RFC 9052 §3.1 wants a byte string.
    const hasTextKid = /^x509-examples.signed-0[12]/.test(file);
    suite.run(`${file} is judged (${faults})`, () => same(valid, !hasWrongTag && !hasTextKid));
    if (!example.fails) runStructures(suite, example);
  }
  for (const [reason, number] of [...reasons].sort(([a], [b]) => b.localeCompare(a)))
    suite.notes.push(`${`${number}`.padStart(3)} ${reason}`);
}

function runStructures(suite: Suite, { file, bytes, type, input, steps }: CoseExample): void {
  const expect = (
    name: string,
    hex: string | undefined,
    build: typeof toBeCountersigned,
    options: CountersignatureOptions,
  ): void => {
    if (hex === undefined) return;
    const stale = STALE.find(
      ([context, files]) => files.test(file) && hex.toLowerCase().includes(toHex(encode(context))),
    );
    if (stale) suite.skip(file, `the example's figure has the context "${stale[0]}", which its message cannot have`);
    else suite.run(`${file}: ${name}`, () => same(toHex(build(bytes, { type, ...options })), hex.toLowerCase()));
  };
  const externalAad = fromHex(input.external ?? "");
  expect("ToBeSign", steps.ToBeSign_hex, toBeSigned, { externalAad });
  expect("ToMac", steps.ToMac_hex, toBeMaced, { externalAad });
  expect("AAD", steps.AAD_hex, encryptionAad, { externalAad });
  const countersigned = (level: Steps, target: CountersignatureOptions): void => {
    for (const [index, { ToBeSign_hex }] of (level.countersigners ?? []).entries())
      expect("countersignature", ToBeSign_hex, toBeCountersigned, { ...target, index });
    expect("short countersignature", level.countersign0?.[0].ToBeSign_hex, toBeCountersigned, target);
  };
  countersigned(steps, {});
  for (const [recipient, level] of (steps.recipients ?? []).entries()) countersigned(level, { recipient });
  for (const [signer, level] of (steps.signers ?? []).entries()) {
    expect(`signer ${signer}`, level.ToBeSign_hex, toBeSigned, {
      signer,
      externalAad: fromHex(input.signers?.[signer].external ?? ""),
    });
    countersigned(level, { signer });
  }
}

export async function mdoc(suite: Suite): Promise<void> {
  const load = (file: string): Uint8Array => fromHex(suite.text(file).trim());
  const document = parse(load("device_response.cbor")).get("documents", 0) as CborNode;
  const readerKey = parse(load("session/session_establishment.cbor")).get("eReaderKey")?.children[0].payload;
  const parts: [string, Uint8Array | undefined, CoseType, boolean?][] = [
    ["sign1", load("cose/sign1/serialized.cbor"), "sign1"],
    ["mac0", load("cose/mac0/serialized.cbor"), "mac0"],
    ["key", load("cose_key/ec_p256.cbor"), "key"],
    ["reader key", readerKey, "key"],
    ["issuerAuth", parse(load("issuer_signed.cbor")).get("issuerAuth")?.bytes, "sign1", true],
    ["response issuerAuth", document.get("issuerSigned", "issuerAuth")?.bytes, "sign1"],
    ["response deviceMac", document.get("deviceSigned", "deviceAuth", "deviceMac")?.bytes, "mac0"],
  ];
  for (const [name, bytes, type, payload] of parts) {
    const { valid, violations } = checkCose(bytes as Uint8Array, { type, payload });
    suite.run(name, () => same(valid, true));
    if (violations.length > 0) suite.notes.push(`${name} is not CDE: ${violations.map(({ rule }) => rule)}`);
  }
  for (const file of suite.files(/\.cbor$/))
    suite.run(file, () => same(check(load(file), { embedded: true }).violations, []));
  // This is the key of RFC 9679 §6.
  const print = toHex(await thumbprint(load("cose_key/ec_p256.cbor")));
  suite.run("thumbprint", () => same(print, "496bd8afadf307e5b08c64b0421bf9dc01528a344a43bda88fadd1669da253ec"));
}
