/** What the trials of the laws share: random options from the table, and random subjects. */
import { CborError, type CborNode, convert, decode, Embedded, type ProfileName, parse, Tag } from "@cbor-profiles/cbor";
import { DecimalFraction, FullDate } from "@cbor-profiles/cbor/tags";
import { toEdn } from "@cbor-profiles/edn";
import { outcomeOf } from "../fuzz/invariants.js";
import { type Dice, pick } from "../generate.js";
import type { Call, Subject } from "./calls.js";
import { makeDocument, spell } from "./documents.js";
import { Point } from "./options.js";
import { OPTIONS } from "./tables.js";

export type Options = Record<string, unknown> & { readonly profile: ProfileName };

/** Its input, for a report, and a run that throws if the law is broken. The run tells whether the law had anything to say. */
export type Trial = [input: string, run: () => Promise<boolean>];

export const WELL_FORMED = { profile: "well-formed" } as const;

/** The profile, and two more of the options that the call takes. */
export function someOptions(call: Call, profile: ProfileName, roll: Dice): Options {
  const others = call.takes.filter((name) => name !== "profile");
  const chosen = [pick(roll, others), pick(roll, others)].map((name) => [name, pick(roll, OPTIONS[name].samples)]);
  return { ...Object.fromEntries(chosen), profile };
}

/** The item that a step of a path goes into, past any tags and byte strings. */
export function containerIn(node: CborNode): CborNode {
  const inner = node.type === "tag" ? node.children[0] : node.open();
  return inner ? containerIn(inner) : node;
}

export function nodeAt(root: CborNode, path: readonly unknown[]): CborNode | undefined {
  return path.reduce<CborNode | undefined>((node, step) => node && containerIn(node).get(step), root);
}

/** A path to an item, or to a place where a member can be added. */
function somePath(bytes: Uint8Array, roll: Dice): unknown[] {
  const path: unknown[] = [];
  let node: CborNode | undefined = parse(bytes, WELL_FORMED);
  while (node && (path.length === 0 || roll(3) > 0)) {
    const container = containerIn(node);
    const { type, children, entries } = container;
    if (type !== "array" && type !== "map") break;
    const keys = entries.map(([key]) => key.value);
    path.push(type === "array" ? roll(children.length + 1) : pick(roll, [...keys, ...keys, "alice", 7, [1]]));
    node = container.get(path[path.length - 1]);
  }
  return path;
}

const VALUES: readonly unknown[] = [
  0,
  2 ** 64,
  2n ** 64n,
  "al",
  "carol",
  "y".repeat(300),
  "e\u0301",
  [9],
  Uint8Array.of(1, 2, 3),
  { b: 1, a: undefined },
  new Map([[2, [1.5]]]),
  new Set(["b", "a"]),
  new Date(0),
  new Point(1),
  new FullDate("2020-01-01"),
  new DecimalFraction(-1, 10),
  new Tag(28, ["dave"]),
  new Tag(24, new Embedded({ b: 1, a: 2 })),
  new Tag(201, { b: 2 ** 60, a: 1 }),
];

/** Most subjects meet the profile, since several laws speak only of those. */
export function someSubject(call: Call, profile: ProfileName, roll: Dice): Subject {
  const document = makeDocument(roll);
  const [spelled, other] = [spell(document, roll), spell(document, roll)];
  const converted = call.returns === "edited" && roll(4) > 0 ? outcomeOf(() => convert(spelled, { profile })) : spelled;
  const bytes = converted instanceof CborError ? spelled : converted;
  const simple = pick(roll, VALUES);
  const isSimple = call.reads !== "value" || roll(3) === 0;
  const value = isSimple ? simple : [decode(bytes, { ...WELL_FORMED, exact: roll(2) === 0 }), simple];
  return { bytes, other, value, path: somePath(bytes, roll), text: call.reads === "text" ? toEdn(bytes) : "" };
}

/** A call's result or our error. It is `undefined` where the call refuses these options together. */
export async function outcomeOfCall(call: Call, subject: Subject, options: object): Promise<unknown> {
  try {
    return await call.run(subject, options as never);
  } catch (error) {
    if (error instanceof CborError) return error;
    if (
      error instanceof TypeError &&
      /^(embedded|payload|type|values) (must|was)|takes exactly one/.test(error.message)
    )
      return undefined;
    throw error;
  }
}

export function describeTrial(name: string, { bytes, other, path, value }: Subject, options: object): string {
  const shown = (_: string, part: unknown): unknown => (typeof part === "bigint" ? `${part}n` : part);
  const hexes = [bytes, other].map((one) => Buffer.from(one).toString("hex"));
  return `${name} ${hexes.join(" ")} ${JSON.stringify({ options, path, value }, shown)}`;
}
