/** Libraries in Go and Python. Each reads an item and writes it again, which is held against what a profile writes. */

import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type CborNode, decode, encode, type ProfileName, parse, Tag } from "@cbor-profiles/cbor";
import { VECTORS } from "../load-vectors.js";
import { withKeysReversed } from "../reversed.js";
import { fromHex, toHex } from "../vector-table.js";
import { attempt } from "./departures.js";

/** Something that a library writes otherwise than the profile, and how to tell an item that has it. */
type Exception = readonly [words: string, isIn: (node: CborNode) => boolean];

export interface Mode {
  readonly language: "Go" | "Python";
  readonly name: string;
  /** What its program in `programs` is given. */
  readonly argument: string;
  readonly profile: ProfileName;
  readonly exceptions: readonly Exception[];
}

const isDate = ({ tag }: CborNode): boolean => tag === 0 || tag === 1;
const isFloat = ({ type }: CborNode): boolean => type === "float";

const GO_SIMPLE: Exception = [
  "`undefined` and rarer simple values have no Go type",
  ({ type, argument }) => type === "simple" && ![20, 21, 22].includes(Number(argument)),
];
const GO_DATES: Exception = ["a `time.Time` is written as bare seconds, unless you set `Time` and `TimeTag`", isDate];
const PYTHON_DATES: Exception = ["a `datetime` is written as text, unless you set `datetime_as_timestamp`", isDate];

export const MODES: readonly Mode[] = [
  {
    language: "Go",
    name: "`CoreDetEncOptions`",
    argument: "core",
    profile: "deterministic",
    exceptions: [GO_DATES, GO_SIMPLE],
  },
  {
    language: "Go",
    name: "`CanonicalEncOptions`",
    argument: "canonical",
    profile: "length-first",
    exceptions: [GO_DATES, GO_SIMPLE],
  },
  {
    language: "Go",
    name: "`CTAP2EncOptions`",
    argument: "ctap2",
    profile: "ctap2",
    exceptions: [["a `float64` keeps 64 bits, so write `new Float(x, 64)` here", isFloat], GO_SIMPLE],
  },
  {
    language: "Python",
    name: "its default",
    argument: "default",
    profile: "basic",
    exceptions: [
      ["finite floats have 64 bits, and a NaN has no payload", isFloat],
      PYTHON_DATES,
      ["a `set` has no fixed order", ({ tag }) => tag === 258],
    ],
  },
  {
    language: "Python",
    name: "`canonical=True`",
    argument: "canonical",
    profile: "length-first",
    exceptions: [
      [
        "floats of either sign from 32768.0 to 65504.0 have 32 bits where 16 would do",
        (node) => isFloat(node) && Math.abs(Number(node.value)) >= 2 ** 15 && Math.abs(Number(node.value)) <= 65504,
      ],
      PYTHON_DATES,
    ],
  },
];

/** What a library loses in reading, or knows nothing of, says nothing about how it writes. */
function isComparable(nodes: readonly CborNode[]): boolean {
  const hasFloatKey = nodes.some(({ entries }) => entries.some(([key]) => isFloat(key)));
  return !hasFloatKey && !nodes.some(({ tag }) => tag === 55799 || tag === 201);
}

/** What was measured for one mode. */
export interface Tally {
  readonly version: string;
  /** The items that both wrote, and those of them that got the same bytes. */
  readonly vectors: readonly [same: number, tried: number];
  readonly messages: readonly [same: number, tried: number];
}

/** The last tallies, a mode a line, so that the page can be written without Go. */
export const TALLIES: URL = new URL("other-languages.tsv", import.meta.url);

const PYTHON = "/usr/bin/python3";
const program = (name: string): string => fileURLToPath(new URL(`programs/${name}`, import.meta.url));
const output = (command: string, args: string[], input = ""): string =>
  execFileSync(command, args, {
    input,
    encoding: "utf8",
    maxBuffer: 1 << 28,
    env: { ...process.env, GO111MODULE: "off", GOPATH: "/usr/share/gocode" },
  }).trim();
const versionOf = (debianPackage: string): string =>
  output("dpkg-query", ["--show", debianPackage]).split("\t")[1].split("-")[0];

function nodesIn(node: CborNode): CborNode[] {
  return [node, ...node.children.flatMap(nodesIn)];
}

/** The bytes for the same value here. A set is a `Set` in a program, and so is sorted where keys are. */
function ourBytes(hex: string, profile: ProfileName): string {
  const withSets = (value: unknown): unknown => {
    if (value instanceof Map) return new Map([...value].map(([key, member]) => [key, withSets(member)]));
    if (Array.isArray(value)) return value.map(withSets);
    if (!(value instanceof Tag)) return value;
    return value.tag === 258 ? new Set(withSets(value.value) as unknown[]) : new Tag(value.tag, withSets(value.value));
  };
  return toHex(encode(withSets(decode(fromHex(hex), { exact: true })), { profile }));
}

/** @throws where the bytes differ for a reason that the mode does not list. */
function tallyOf({ name, profile, exceptions, language }: Mode, items: string[], command: string[]): [number, number] {
  const written = output(command[0], command.slice(1), `${items.join("\n")}\n`).split("\n");
  let [same, tried] = [0, 0];
  for (const [index, hex] of items.entries()) {
    const nodes = nodesIn(parse(fromHex(hex)));
    // Go has no type for sets, and keeps them as they are.
    const ours = attempt(() =>
      language === "Go" ? toHex(encode(decode(fromHex(hex), { exact: true }), { profile })) : ourBytes(hex, profile),
    );
    if (written[index] === "-" || "error" in ours || !isComparable(nodes)) continue;
    tried++;
    if (ours.result === written[index]) same++;
    else if (!exceptions.some(([, isIn]) => nodes.some(isIn)))
      throw new Error(
        `${name} gives ${written[index].slice(0, 80)} where ${profile} gives ${ours.result.slice(0, 80)}`,
      );
  }
  return [same, tried];
}

/** `corpus` is a folder of files with one real message a line, in hex. The entries of their maps are reversed, so that sorting shows. */
export function measureOtherLanguages(corpus: string): Tally[] {
  const vectors = VECTORS.filter(({ verdicts }) => verdicts.general === "ok").map(({ hex }) => hex);
  const messages = readdirSync(corpus)
    .filter((name) => name.endsWith(".hex"))
    .flatMap((name) => readFileSync(join(corpus, name), "utf8").trim().split("\n"))
    .map((hex) => toHex(withKeysReversed(fromHex(hex))));
  const folder = mkdtempSync(join(tmpdir(), "peers-"));
  try {
    const inGo = join(folder, "again");
    output("go", ["build", "-o", inGo, program("again.go")]);
    return MODES.map((mode) => {
      const isGo = mode.language === "Go";
      const command = [...(isGo ? [inGo] : [PYTHON, program("again.py")]), mode.argument];
      return {
        version: versionOf(isGo ? "golang-github-fxamacker-cbor-dev" : "python3-cbor2"),
        vectors: tallyOf(mode, vectors, command),
        messages: tallyOf(mode, messages, command),
      };
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
