/** Holds the rule that nothing in an unprotected header changes the claims, makes a message valid, or has less examined. */
import { Encoded, encode, parse, replace } from "@cbor-profiles/cbor";
import { type CoseResult, checkCose, checkCwt, findCose, readCose } from "@cbor-profiles/cose";
import { fromEdn, toEdn } from "@cbor-profiles/edn";
import { REGISTERED } from "../../packages/cose/src/registered.js";
import { outcomeOf } from "./fuzz/invariants.js";

/** A value of each type, and those that mean something for some label: algorithms and content types. */
const VALUES =
  `0; 1; 5; 60; 61; 63; -7; -16; 1.5; true; null; ''; <<{}>>; "x"; "text/plain"; "application/cwt"; []; [1]; {}; {1: "b"}; 1(0)`
    .split("; ")
    .map((notation) => new Encoded(fromEdn(notation)));

const CHECKS: Record<string, (bytes: Uint8Array) => CoseResult[]> = {
  checkCose: (bytes) => [checkCose(bytes)],
  guessing: (bytes) => [checkCose(bytes, { embedded: "all" })],
  checkCwt: (bytes) => [checkCwt(bytes)],
  findCose: (bytes) => findCose(bytes),
};

/** What was found in the signed parts, without the offsets and names that an added label shifts. */
function findingsIn(results: CoseResult[]): string[] {
  return results.flatMap(({ violations }) =>
    violations.filter(({ layer }) => layer !== "envelope").map(({ message }) => message),
  );
}

function claimsOf(bytes: Uint8Array): string | undefined {
  const message = outcomeOf(() => readCose(bytes));
  return message instanceof Error ? undefined : toEdn(encode(message.claims));
}

/** Adds every registered label with every value to the first message in some bytes, and lists what must not have changed. */
export function departuresOnAdding(bytes: Uint8Array): string[] {
  const at = [...(findCose(bytes)[0]?.path ?? []), 1];
  const before = Object.values(CHECKS).map((check) => check(bytes));
  const claims = claimsOf(bytes);
  const departures: string[] = [];
  for (const label of Object.keys(REGISTERED.headers ?? {}).map(Number)) {
    if (parse(bytes).get(...at, label)) continue;
    for (const value of VALUES) {
      const changed = replace(bytes, [...at, label], value);
      const note = (what: string): unknown => departures.push(`{${label}: ${toEdn(value.bytes)}} ${what}`);
      if (claims !== undefined && (claimsOf(changed) ?? claims) !== claims) note("changes the claims");
      for (const [index, [name, check]] of Object.entries(CHECKS).entries()) {
        const after = check(changed);
        const isValid = (results: CoseResult[]): boolean => results.every(({ valid }) => valid);
        if (!isValid(before[index]) && isValid(after)) note(`makes it valid for ${name}`);
        if (after.length < before[index].length) note(`hides a message from ${name}`);
        const found = findingsIn(after);
        if (!findingsIn(before[index]).every((finding) => found.includes(finding)))
          note(`hides a violation from ${name}`);
      }
    }
  }
  return departures;
}
