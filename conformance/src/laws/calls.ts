/**
 * Every call that takes options, and the options that it takes. The laws run over this table, and tests hold it against
 * the types, the checks at run time and `docs/api.md`.
 */
import type * as Main from "@cbor-profiles/cbor";
import type * as Cddl from "@cbor-profiles/cddl";
import type * as Cose from "@cbor-profiles/cose";
import type * as Edn from "@cbor-profiles/edn";

export interface Entries {
  readonly main: typeof Main;
  readonly edn: typeof Edn;
  readonly cose: typeof Cose;
  readonly cddl: typeof Cddl;
}

/** What a call can be run on. Each takes the parts that it needs. */
export interface Subject {
  readonly bytes: Uint8Array;
  /** The second input of `diff`. */
  readonly other: Uint8Array;
  readonly value: unknown;
  readonly path: readonly unknown[];
  readonly text: string;
}

export interface Call {
  /** Whether it reads the subject's bytes, value or text. */
  readonly reads: "bytes" | "value" | "text";
  /** Set where it returns CBOR. `edited` is made of the input's bytes, and so conforms only if those did. */
  readonly returns?: "item" | "sequence" | "edited";
  /** The options that it obeys. */
  readonly takes: readonly string[];
  /** Options without effect that its type allows, because the type is shared with other calls. */
  readonly ignores?: readonly string[];
  /** A stream is read to its end. */
  run(subject: Subject, options: never): unknown;
}

const names = (...lists: string[]): string[] => lists.flatMap((list) => list.split(" "));

const READING = "profile maxDepth embedded maxItemBytes";
const CHECKING = `${READING} sequence maxViolations`;
const DECODING = `${READING} tags exact maps integers bytes copy`;
const ENCODING = "profile maxDepth embedded tags instances omitUndefined";
const COVERING = "type externalAad payload";

/** The secret under which the subjects' MACs are made. */
export const SECRET: Cose.Jwk = { kty: "oct", k: "AAECAwQFBgcICQoLDA0ODw" };

const SCHEMA = `
  item = {&(one: 1) => any} / {* item => item} / list / #6(item) / any
  list = [* item]`;

async function drained<Item>(items: AsyncIterable<Item> | Iterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) all.push(item);
  return all;
}

function halves(bytes: Uint8Array): Uint8Array[] {
  return [bytes.subarray(0, bytes.length >> 1), bytes.subarray(bytes.length >> 1)];
}

function onBytes(takes: string, run: (bytes: Uint8Array, options: never) => unknown, more?: Partial<Call>): Call {
  return { reads: "bytes", takes: names(takes), run: ({ bytes }, options) => run(bytes, options), ...more };
}

function onValue(takes: string, run: (value: unknown, options: never) => unknown, more?: Partial<Call>): Call {
  const call: Call = { reads: "value", takes: names(takes), run: ({ value }, options) => run(value, options) };
  return { ...call, returns: "item", ...more };
}

function onText(takes: string, run: (text: string, options: never) => unknown, more?: Partial<Call>): Call {
  return { reads: "text", takes: names(takes), run: ({ text }, options) => run(text, options), ...more };
}

function mainCalls(main: typeof Main): Record<string, Call> {
  const encodeInto = (value: unknown, options: never): Uint8Array => {
    const target = new Uint8Array(1 << 16);
    return target.slice(0, main.encodeInto(value, target, options));
  };
  return {
    encode: onValue(`${ENCODING} pooled`, main.encode),
    encodeInto: onValue(ENCODING, encodeInto, { ignores: ["pooled"] }),
    encodeSequence: onValue(ENCODING, (value, options) => main.encodeSequence([value, value], options), {
      returns: "sequence",
      ignores: ["pooled"],
    }),
    encodeStream: onValue(
      `${ENCODING} pooled`,
      (value, options) => drained(main.encodeStream([value, value], options)),
      {
        returns: "sequence",
      },
    ),
    encodeMembers: onValue(`${ENCODING} pooled length`, (value, options) =>
      drained(main.encodeMembers([value, value], options)),
    ),
    decode: onBytes(DECODING, main.decode),
    decodeFirst: onBytes(DECODING, main.decodeFirst),
    decodeSequence: onBytes(DECODING, (bytes, options) => [...main.decodeSequence(bytes, options)]),
    decodeStream: onBytes(DECODING, (bytes, options) => drained(main.decodeStream(halves(bytes), options))),
    decodeMembers: onBytes(DECODING, (bytes, options) => drained(main.decodeMembers(halves(bytes), options))),
    parse: onBytes(READING, main.parse),
    check: onBytes(CHECKING, main.check),
    compare: onBytes(CHECKING.replace("profile", "profiles"), main.compare, { ignores: ["profile"] }),
    convert: onBytes(`${READING} sequence`, main.convert, { returns: "item" }),
    expand: onBytes(`${READING} sequence`, main.expand, { returns: "edited" }),
    diff: {
      reads: "bytes",
      takes: names(CHECKING),
      run: ({ bytes, other }, options) => main.diff(bytes, other, options),
    },
    replace: {
      reads: "bytes",
      returns: "edited",
      takes: names(ENCODING, "maxItemBytes"),
      ignores: ["pooled"],
      run: ({ bytes, path, value }, options) => main.replace(bytes, path, value, options),
    },
  };
}

function notationCalls(edn: typeof Edn): Record<string, Call> {
  return {
    toEdn: onBytes(`${READING} sequence indent`, edn.toEdn),
    toJson: onBytes(`${READING} sequence indent onLoss`, edn.toJson),
    annotate: onBytes(CHECKING, edn.annotate),
    fromEdn: onText(`${READING} sequence`, edn.fromEdn, { returns: "sequence" }),
  };
}

function coseCalls(cose: typeof Cose): Record<string, Call> {
  return {
    checkCose: onBytes(`${READING} maxViolations type payload`, cose.checkCose),
    checkCwt: onBytes(`${READING} maxViolations type`, cose.checkCwt),
    findCose: onBytes(`${READING} maxViolations payload cwt`, cose.findCose),
    readCose: onBytes(`${READING} type cwt understood lenient`, cose.readCose),
    verifyCose: onBytes(`${READING} ${COVERING} signer cwt understood algorithms`, (bytes, options) =>
      cose.verifyCose(bytes, SECRET, options),
    ),
    toBeSigned: onBytes(`${COVERING} signer`, cose.toBeSigned),
    toBeMaced: onBytes(COVERING, cose.toBeMaced, { ignores: ["signer"] }),
    encryptionAad: onBytes("type externalAad", cose.encryptionAad, { ignores: ["payload", "signer"] }),
    toBeCountersigned: onBytes(`${COVERING} signer recipient label index`, cose.toBeCountersigned),
  };
}

function schemaCalls({ compile }: typeof Cddl): Record<string, Call> {
  const schema = compile(SCHEMA);
  return {
    compile: onText("imports lenient allowUndefined", (text, options) => compile(text, options).rules),
    "schema.validate": onBytes(`${CHECKING} rule`, schema.validate),
    "schema.validateJson": onText("maxDepth rule", schema.validateJson, {
      ignores: names("sequence embedded maxItemBytes maxViolations"),
    }),
    "schema.decode": onBytes(`${DECODING} sequence rule named`, schema.decode, { ignores: ["maxViolations"] }),
    "schema.encode": onValue(`${ENCODING} pooled sequence rule named`, schema.encode, {
      ignores: ["maxItemBytes", "maxViolations"],
    }),
    "schema.toTypeScript": onText("named", (_, options) => schema.toTypeScript(options)),
  };
}

/** The modules are given, so that a caller can choose between the source and the build. */
export function callTable({ main, edn, cose, cddl }: Entries): Record<string, Call> {
  return { ...mainCalls(main), ...notationCalls(edn), ...coseCalls(cose), ...schemaCalls(cddl) };
}
