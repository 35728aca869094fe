/** Input that is built to exhaust a stack, a heap or a processor. The tests check each refusal; `limits.ts` times it. */

import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { builtFile, loadBuilt } from "./built.js";
import { everyRunOn, type Run } from "./every-call.js";
import { NESTED_SHAPES } from "./nested-shapes.js";

const { CborError, decode, decodeStream, encode } = await loadBuilt();
const { checkCwt, findCose } = await loadBuilt("cose");
const { compile } = await loadBuilt("cddl");

export interface HostileCase {
  readonly group: string;
  readonly call: string;
  /** The profile and the value of `embedded`, where the call is run under several. */
  readonly under?: string;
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

function readers(bytes: Uint8Array, options: { maxDepth?: number } = {}): Run[] {
  // The outer head of a stream of members must be that of an array or a map.
  const hasMembers = bytes[0] >> 6 === 2;
  return everyRunOn({ bytes }, options).filter(({ call }) => call !== "decodeMembers" || hasMembers);
}

function writers(options: { maxDepth?: number }): Run[] {
  let value: unknown = 0;
  for (let level = 0; level < DEPTH; level++) value = level % 2 ? [value] : { key: value };
  return [
    ...everyRunOn({ value, text: "[".repeat(DEPTH) }, options),
    ...everyRunOn({ text: "<<".repeat(DEPTH) }, options),
  ];
}

function openers(options: { maxDepth?: number }): Run[] {
  const [tagged, tokens] = [boxed("d818"), boxed("d28440a0", "40")];
  const opening = everyRunOn({ bytes: tagged }, options).filter(
    ({ call, under }) => !under.endsWith("false") && !/Members|diff|replace|Cose|Cwt/.test(call),
  );
  return [
    ...opening,
    ...named({
      checkCwt: () => checkCwt(tokens, { ...options, profile: "general" }),
      findCose: () => findCose(tokens, { ...options, profile: "general" }),
      validate: () => compile("a = #6.24(bytes .cbor a) / {}").validate(tagged, options),
    }),
  ];
}

function named(calls: Calls): Run[] {
  return Object.entries(calls).map(([call, run]) => ({ call, under: "", run }));
}

function commands(input: Uint8Array, ...flags: string[]): Run[] {
  const names = ["check", "compare", "convert", "diag", "annotate", "decode", "cose"];
  return named(Object.fromEntries(names.map((name) => [name, () => command(input, name, ...flags)])));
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

const GROUPS: [string, RegExp, Run[]][] = [
  ["arrays 200,000 deep", /maxDepth/, [...readers(repeated("81", DEPTH)), ...writers({})]],
  ["tags and keys 200,000 deep", /maxDepth/, readers(repeated("c6a1", DEPTH / 2))],
  [
    "200,000 deep, maxDepth raised",
    /too deep/,
    [...readers(repeated("81a160", DEPTH / 2), RAISED), ...writers(RAISED)],
  ],
  ["embedded 200,000 deep", /maxDepth/, openers({})],
  ["embedded 200,000 deep, maxDepth raised", /too deep/, openers(RAISED)],
  [
    "commands, 200,000 deep",
    /maxDepth/,
    [...commands(repeated("81", DEPTH)), ...named({ encode: () => command("[".repeat(DEPTH), "encode") })],
  ],
  ["commands, maxDepth raised", /too deep/, commands(repeated("81", DEPTH), "--max-depth", "1000000")],
  ["a schema 200,000 deep", /limit/, named({ compile: () => compile(`a = ${"[".repeat(DEPTH)}`) })],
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
    everyRunOn({ bytes: encode([marks]), value: marks }, {}, ["dcbor", "bc-dcbor"]).filter(
      ({ call }) => !/diff|expand|findCose|readCose|verifyCose/.test(call),
    ),
  ],
  [
    "an endless stream item",
    /maxItemBytes/,
    named({
      "a claimed string": endless("5a7fffffff", blockOf(0)),
      "chunks of 64 kB": endless("5f", encode(blockOf(0))),
      "one-byte items": endless("9f", blockOf(0)),
      "empty arrays": endless("9f", blockOf(0x80)),
    }),
  ],
];

/** A profile may refuse the input for a rule of its own before it comes to the limit. */
const BY_A_RULE = /not [\w-]+: byte|tag 24 is not allowed/;

export const HOSTILE_CASES: HostileCase[] = GROUPS.flatMap(([group, names, runs]) =>
  runs.map((run) => {
    const isLenient = run.under === "" || /^(general|well-formed)/.test(run.under) || group.includes("marks");
    return { ...run, group, names: isLenient ? names : new RegExp(`${names.source}|${BY_A_RULE.source}`) };
  }),
);

/** Valid input, nested as deep as the default allows around up to a megabyte. Any verdict will do, if it comes in time. */
export function* nestedCases(): Generator<HostileCase> {
  for (const [group, shape] of Object.entries(NESTED_SHAPES)) {
    const inputs = shape(10);
    const value = decode(inputs.bytes, { profile: "well-formed", exact: true });
    for (const run of everyRunOn({ ...inputs, value })) yield { ...run, group, names: /^/ };
  }
}

/** The words of a refusal, whether it was thrown, returned or printed. Any error but ours is passed on. */
export async function refusalOf({ run }: HostileCase): Promise<string> {
  try {
    const [result] = [await run()].flat() as (
      | string
      | { violations?: { rule: string; message: string }[] }
      | undefined
    )[];
    if (typeof result === "string") return result;
    return (result?.violations ?? []).map(({ rule, message }) => `${rule}: ${message}`).join("\n");
  } catch (error) {
    if (error instanceof CborError) return error.message;
    throw error;
  }
}
