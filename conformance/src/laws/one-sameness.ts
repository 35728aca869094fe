/** Law 4: there is one idea of "the same", for `diff` and `convert`, and for the keys in a path. */

import {
  CborError,
  type CborNode,
  type CheckOptions,
  check,
  convert,
  type DiffResult,
  type ProfileName,
  parse,
  profiles,
  type Violation,
} from "@cbor-profiles/cbor";
import { hold, isSameBytes, outcomeOf } from "../fuzz/invariants.js";
import type { Dice } from "../generate.js";
import { ALL_PROFILES, CALLS } from "./tables.js";
import { containerIn, describeTrial, nodeAt, outcomeOfCall, someOptions, someSubject, type Trial } from "./trial.js";

export const SORTING_PROFILES: ProfileName[] = ALL_PROFILES.filter(
  (name) => profiles[name].encoding.keys !== "insertion",
);

export function diffAgreesWithConvert(name: string, profile: ProfileName, roll: Dice): Trial {
  const call = CALLS[name];
  const [subject, options] = [someSubject(call, profile, roll), someOptions(call, profile, roll)];
  const run = async (): Promise<boolean> => {
    const [a, b] = [subject.bytes, subject.other].map((bytes) =>
      outcomeOf(() => convert(bytes, options as CheckOptions)),
    );
    if (a instanceof CborError || b instanceof CborError) return false;
    const { same } = (await outcomeOfCall(call, subject, options)) as DiffResult;
    hold((same !== "no") === isSameBytes(a, b), `diff says "${same}", and convert disagrees`);
    return true;
  };
  return [describeTrial(name, subject, options), run];
}

export const LOCATING_CALLS: string[] = ["check", "decode", "parse", "convert", "diff", "expand", "schema.validate"];

/** The tree of any well-formed item, with keys that compare as under a profile. */
function treeUnder(bytes: Uint8Array, name: ProfileName): CborNode {
  const { rules, encoding } = profiles[name];
  const comparing = rules.filter(({ id }) => id === "unique-keys").map((rule) => ({ ...rule, duplicateKey() {} }));
  return parse(bytes, { profile: { name, rules: comparing as never[], encoding } });
}

/** Whether a path leads to an offset: to the item there, or to the map in whose key it lies. */
function leadsTo(root: CborNode, path: readonly unknown[], offset: number): boolean {
  const node = nodeAt(root, path);
  if (node === undefined || offset < node.start || offset >= node.end) return false;
  const { type, children } = containerIn(node);
  const members = type === "map" ? children.filter((_, index) => index % 2 === 1) : type === "array" ? children : [];
  return !members.some(({ start, end }) => offset > start && offset < end);
}

export function pathLeadsBack(name: string, profile: ProfileName, roll: Dice): Trial {
  const call = CALLS[name];
  const [subject, options] = [someSubject(call, profile, roll), someOptions(call, profile, roll)];
  const run = async (): Promise<boolean> => {
    const { bytes } = subject;
    // No path can tell two equal keys apart, and a node in joined chunks has no offset in the input.
    const { violations } = check(bytes, { profile: profile === "well-formed" ? "general" : profile, embedded: "all" });
    if (violations.some(({ rule }) => rule === "unique-keys") || bytes.includes(0x5f)) return false;
    const outcome = (await outcomeOfCall(call, subject, options)) as Partial<DiffResult & { violations: Violation[] }>;
    const differences = outcome?.differences?.filter(({ message }) => !message.startsWith("nothing"));
    const listed = name.startsWith("decode") ? [] : (outcome?.violations ?? []);
    const places =
      outcome instanceof CborError
        ? [outcome].filter(({ message }) => name !== "diff" && !message.includes("once expanded"))
        : (differences?.map(({ path, offsetA }) => ({ path, offset: offsetA })) ?? listed);
    const root = treeUnder(bytes, profile);
    for (const { path, offset } of places) hold(leadsTo(root, path, offset), "a path leads back to its item");
    return places.length > 0;
  };
  return [describeTrial(name, subject, options), run];
}
