/** Law 2: after `replace`, the data differs at the path and nowhere else, also once references are expanded. */
import { CborError, type CborNode, check, expand, type ProfileName, parse } from "@cbor-profiles/cbor";
import { hold, isSameBytes, outcomeOf } from "../fuzz/invariants.js";
import type { Dice } from "../generate.js";
import { CALLS } from "./tables.js";
import { describeTrial, nodeAt, outcomeOfCall, someOptions, someSubject, type Trial, WELL_FORMED } from "./trial.js";

const isSame = (a: CborNode, b: CborNode): boolean => isSameBytes(a.bytes, b.bytes);

function isShortest({ argument = 0, headLength }: CborNode): boolean {
  return headLength === (argument < 24 ? 1 : argument < 256 ? 2 : 3);
}

/** The members that are left of two lists without their common start and end, and how many stand before them. */
function withoutCommon(a: readonly CborNode[], b: readonly CborNode[]): [CborNode[], CborNode[], number] {
  const shorter = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < shorter && isSame(a[start], b[start])) start++;
  while (start + end < shorter && isSame(a[a.length - 1 - end], b[b.length - 1 - end])) end++;
  return [a.slice(start, a.length - end), b.slice(start, b.length - end), start];
}

/** Holds that two trees differ only where the second has the new value. `view` is applied to the CBOR in each byte string. */
function holdLocal(a: CborNode, b: CborNode, value: CborNode, view: (node: CborNode) => CborNode | undefined): void {
  if (isSame(a, b) || isSame(b, value)) return;
  hold(
    a.type === b.type && a.tag === b.tag && a.indefinite === b.indefinite,
    "the items around the edit keep their kind",
  );
  hold(!isShortest(a) || isShortest(b), "a head that was shortest stays shortest");
  hold(a.tag !== 2 && a.tag !== 3, "a bignum is not edited");
  if (a.type === "bytes") {
    const [before, after] = [a, b].map((string) => string.open());
    hold(before !== undefined && after !== undefined, "no other byte string changes");
    const seen = view(before);
    if (seen) holdLocal(seen, view(after) ?? fail(), value, view);
    return;
  }
  const [lost, gained, index] = withoutCommon(a.children, b.children);
  if (lost.length === 0) hold(gained.length === (a.type === "map" ? 2 : 1), "no other item changes");
  else {
    hold(lost.length === 1 && gained.length === 1 && (a.type !== "map" || index % 2 === 1), "only one member changes");
    holdLocal(lost[0], gained[0], value, view);
  }
}

function fail(): never {
  throw new Error("references that could be expanded still can");
}

function expanded(node: CborNode): CborNode | undefined {
  const bytes = outcomeOf(() => expand(node.bytes, WELL_FORMED));
  return bytes instanceof CborError ? undefined : parse(bytes, WELL_FORMED);
}

export function editIsLocal(name: string, profile: ProfileName, roll: Dice): Trial {
  const call = CALLS[name];
  const [subject, options] = [someSubject(call, profile, roll), someOptions(call, profile, roll)];
  const run = async (): Promise<boolean> => {
    const bytes = await outcomeOfCall(call, subject, options);
    // A codec can give a key of the path another form, under which the new value could not be found again here.
    const isCodedKey = options.tags !== undefined && subject.path.some((step) => typeof step === "object");
    if (!(bytes instanceof Uint8Array) || isCodedKey || !check(subject.bytes, { profile }).ok) return false;
    const [before, after] = [parse(subject.bytes, { profile }), parse(bytes, { profile })];
    const value = nodeAt(after, subject.path);
    hold(value !== undefined, "the path leads to the new value");
    holdLocal(before, after, value, (node) => node);
    const plain = expanded(before);
    if (plain === undefined) return true;
    const changed = expanded(after) ?? fail();
    holdLocal(plain, changed, expanded(value) ?? value, expanded);
    const repeats = (node: CborNode): number =>
      check(node.bytes).violations.filter(({ rule }) => rule === "unique-keys").length;
    hold(repeats(changed) <= repeats(plain), "a new key repeats none that is a reference");
    return true;
  };
  return [describeTrial(name, subject, options), run];
}
