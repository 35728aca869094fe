/** Input that is built to exhaust a stack, a heap or a processor. The tests check each refusal; `limits.ts` times it. */
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { builtFile, loadBuilt } from "./built.js";

const { CborError, check, compare, convert, decode, decodeStream, diff, encode, parse } = await loadBuilt();
const { annotate, fromEdn, toEdn } = await loadBuilt("edn");
const { checkCose, checkCwt, findCose } = await loadBuilt("cose");
const { compile } = await loadBuilt("cddl");

export interface HostileCase {
  readonly group: string;
  readonly call: string;
  /** What the refusal must say. */
  readonly names: RegExp;
  readonly run: () => unknown;
}

const DEPTH = 200_000;
const repeated = (hex: string, times: number, ending = "00"): Buffer => Buffer.from(hex.repeat(times) + ending, "hex");

/** Byte strings within byte strings, each between a prefix and a suffix. */
function boxed(prefix: string, suffix = ""): Buffer {
  const level = (prefix.length + suffix.length) / 2 + 5;
  const heads = Array.from(
    { length: DEPTH },
    (_, index) => `${prefix}5a${((DEPTH - 1 - index) * level + 1).toString(16).padStart(8, "0")}`,
  );
  return Buffer.from(`${heads.join("")}a0${suffix.repeat(DEPTH)}`, "hex");
}

function command(input: Uint8Array | string, ...args: string[]): string {
  const flags = ["--max-old-space-size=512", fileURLToPath(builtFile("cli")), ...args];
  const { status, stdout, stderr } = spawnSync(process.execPath, flags, {
    input,
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  if ((status !== 1 && status !== 2) || /\n\s+at /.test(stderr)) throw new Error(`exit status ${status}: ${stderr}`);
  return stdout + stderr;
}

type Calls = Record<string, () => unknown>;

function readers(bytes: Uint8Array, options: { maxDepth?: number; profile?: "dcbor" } = {}): Calls {
  return {
    decode: () => decode(bytes, options),
    check: () => check(bytes, options),
    parse: () => parse(bytes, options),
    convert: () => convert(bytes, options),
    compare: () => compare(bytes, options).find(({ profile }) => profile === "dcbor"),
    decodeStream: () => decodeStream([bytes], options).next(),
    toEdn: () => toEdn(bytes, options),
    annotate: () => annotate(bytes, options),
    checkCose: () => checkCose(bytes, options),
    validate: () => compile("a = any").validate(bytes, options),
    ...(options.profile ? {} : { diff: () => diff(bytes, bytes, options), findCose: () => findCose(bytes, options) }),
  };
}

function writers(options: { maxDepth?: number }): Calls {
  let value: unknown = 0;
  for (let level = 0; level < DEPTH; level++) value = level % 2 ? [value] : { key: value };
  return {
    encode: () => encode(value, options),
    fromEdn: () => fromEdn("[".repeat(DEPTH), options),
    "fromEdn, embedded": () => fromEdn("<<".repeat(DEPTH), options),
  };
}

function openers(options: { maxDepth?: number }): Calls {
  const [tagged, tokens] = [boxed("d818"), boxed("d28440a0", "40")];
  return {
    check: () => check(tagged, { ...options, embedded: true }),
    toEdn: () => toEdn(tagged, { ...options, embedded: true }),
    annotate: () => annotate(tagged, { ...options, embedded: true }),
    checkCwt: () => checkCwt(tokens, { ...options, profile: "general" }),
    findCose: () => findCose(tokens, { ...options, profile: "general" }),
    validate: () => compile("a = #6.24(bytes .cbor a) / {}").validate(tagged, options),
  };
}

function commands(input: Uint8Array, ...flags: string[]): Calls {
  const names = ["check", "compare", "convert", "diag", "annotate", "decode", "cose"];
  return Object.fromEntries(names.map((name) => [name, () => command(input, name, ...flags)]));
}

function endless(opening: string, chunk: Uint8Array): () => unknown {
  function* chunks(): Generator<Uint8Array> {
    for (yield Buffer.from(opening, "hex"); ; ) yield chunk;
  }
  return () => decodeStream(chunks()).next();
}

const RAISED = { maxDepth: 1e9 };
const marks = `a${"\u0301\u0323".repeat(100_000)}`;
const blockOf = (byte: number): Uint8Array => new Uint8Array(65_536).fill(byte);

const GROUPS: [string, RegExp, Calls][] = [
  ["arrays 200,000 deep", /maxDepth/, { ...readers(repeated("81", DEPTH)), ...writers({}) }],
  ["tags and keys 200,000 deep", /maxDepth/, readers(repeated("c6a1", DEPTH / 2))],
  [
    "200,000 deep, maxDepth raised",
    /too deep/,
    { ...readers(repeated("81a100", DEPTH / 2), RAISED), ...writers(RAISED) },
  ],
  ["embedded 200,000 deep", /maxDepth/, openers({})],
  ["embedded 200,000 deep, maxDepth raised", /too deep/, openers(RAISED)],
  [
    "commands, 200,000 deep",
    /maxDepth/,
    { ...commands(repeated("81", DEPTH)), encode: () => command("[".repeat(DEPTH), "encode") },
  ],
  ["commands, maxDepth raised", /too deep/, commands(repeated("81", DEPTH), "--max-depth", "1000000")],
  ["a schema 200,000 deep", /limit/, { compile: () => compile(`a = ${"[".repeat(DEPTH)}`) }],
  [
    "a gigabyte in gzip",
    /inflates past the limit/,
    commands(Buffer.concat(new Array(64).fill(gzipSync(new Uint8Array(2 ** 24))))),
  ],
  ["a huge claimed string", /truncated|maxItemBytes/, readers(repeated("5bffffffffffffffff", 1))],
  ["huge claimed arrays, nested", /truncated|maxItemBytes/, readers(repeated("9a00ffffffbbffffffffffffffff", 500))],
  ["claims that the input backs only once", /truncated/, readers(repeated("9a00018000", 1000, "00".repeat(100_000)))],
  [
    "200,000 combining marks",
    /1024 combining marks/,
    { ...readers(encode(marks), { profile: "dcbor" }), encode: () => encode(marks, { profile: "dcbor" }) },
  ],
  [
    "an endless stream item",
    /maxItemBytes/,
    {
      "a claimed string": endless("5a7fffffff", blockOf(0)),
      "chunks of 64 kB": endless("5f", encode(blockOf(0))),
      "one-byte items": endless("9f", blockOf(0)),
      "empty arrays": endless("9f", blockOf(0x80)),
    },
  ],
];

export const HOSTILE_CASES: HostileCase[] = GROUPS.flatMap(([group, names, calls]) =>
  Object.entries(calls).map(([call, run]) => ({ group, call, names, run })),
);

/** The words of a refusal, whether it was thrown, returned or printed. Any error but ours is passed on. */
export async function refusalOf({ run }: HostileCase): Promise<string> {
  try {
    const result = (await run()) as string | { violations?: { rule: string; message: string }[] };
    return typeof result === "string"
      ? result
      : (result.violations ?? []).map(({ rule, message }) => `${rule}: ${message}`).join("\n");
  } catch (error) {
    if (error instanceof CborError) return error.message;
    throw error;
  }
}
