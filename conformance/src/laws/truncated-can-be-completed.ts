/** Law 3: `truncated` means that more bytes could help. Any other fault is final. */
import { CborError, type ProfileName } from "@cbor-profiles/cbor";
import { hold } from "../fuzz/invariants.js";
import { type Dice, mutate } from "../generate.js";
import { NotWellFormed, parseItem } from "../reference-parser.js";
import { CALLS } from "./tables.js";
import { describeTrial, outcomeOfCall, someOptions, someSubject, type Trial } from "./trial.js";

export const READING_CALLS: string[] = Object.keys(CALLS).filter(
  (name) => CALLS[name].reads === "bytes" && CALLS[name].takes.includes("maxDepth"),
);

/** The ids of the faults in a result or an error, of whichever call. */
function faultsIn(outcome: unknown, name: string): string[] {
  if (outcome instanceof CborError) return [outcome.rule];
  if (name === "annotate") return [...`${outcome}`.matchAll(/# \^ byte \d+, ([\w-]+)/g)].map(([, rule]) => rule);
  if (!/^(check|compare|findCose|readCose|schema.validate)/.test(name)) return [];
  const results = [outcome ?? []].flat() as { violations?: { rule: string }[] }[];
  return results.flatMap(({ violations = [] }) => violations.map(({ rule }) => rule));
}

/** By the reference parser, the start of the item inside which the bytes end. */
function unfinishedItemIn(bytes: Uint8Array): number | undefined {
  let start = 0;
  try {
    do start = parseItem(bytes, start).end;
    while (start < bytes.length);
    return undefined;
  } catch (error) {
    if (!(error instanceof NotWellFormed)) throw error;
    return error.rule === "truncated" ? start : undefined;
  }
}

export function truncatedCanBeCompleted(name: string, profile: ProfileName, roll: Dice): Trial {
  const call = CALLS[name];
  const [whole, options] = [someSubject(call, profile, roll), someOptions(call, profile, roll)];
  const longer = roll(2) === 0 ? mutate(roll, whole.bytes) : whole.bytes;
  const bytes = roll(2) === 0 ? longer : longer.subarray(0, roll(longer.length));
  const faultsOf = async (input: Uint8Array): Promise<string[]> =>
    faultsIn(await outcomeOfCall(call, { ...whole, bytes: input, other: input }, options), name);
  const run = async (): Promise<boolean> => {
    const faults = await faultsOf(bytes);
    if (faults.includes("truncated")) {
      const start = unfinishedItemIn(bytes);
      hold(start !== undefined, "only input that ends inside an item is truncated");
      // For these two, the limit is one on each member and on the result.
      const most = name === "decodeMembers" || name === "expand" ? undefined : (options.maxItemBytes as number);
      hold(most === undefined || bytes.length - start < most, "an item that cannot fit maxItemBytes is not truncated");
    } else if (faults.length > 0) {
      const later = await outcomeOfCall(call, { ...whole, bytes: longer, other: longer }, options);
      const isMissingPath = name === "replace" || name === "schema.validate" || name === "schema.decode";
      hold(later === undefined || isMissingPath || faultsIn(later, name).length > 0, "any other fault is final");
    }
    return faults.length > 0;
  };
  return [describeTrial(name, { ...whole, bytes, other: longer }, options), run];
}
