/** Sums up the results of a survey for the command line and the playground. */

import type { Violation } from "@cbor-profiles/cbor";
import type { CoseResult, NotExamined } from "./checking/result.js";
import type { Find } from "./checking/search.js";

/** The title of a find in a report, such as "CWT (sign1)". */
export function subjectOf({ found, isCwt }: Find): string {
  return `${isCwt ? "CWT" : "COSE"}${found.type ? ` (${found.type})` : ""}`;
}

/** Merges the results of all finds. A finding that belongs to several nested finds is listed once. */
export function overall(finds: readonly Find[]): Omit<CoseResult, "type"> {
  const results = finds.map(({ found }) => found);
  const distinct = <Item extends NotExamined>(listOf: (result: CoseResult) => Item[]): Item[] =>
    [...new Map(results.flatMap(listOf).map((item) => [`${item.offset} ${item.message}`, item])).values()].sort(
      (a, b) => a.offset - b.offset,
    );
  const verdicts = {
    ok: results.every(({ ok }) => ok),
    valid: results.every(({ valid }) => valid),
    violations: distinct(({ violations }) => violations),
    warnings: distinct(({ warnings }) => warnings),
    notExamined: distinct(({ notExamined }) => notExamined),
  };
  return results.some(({ cutShort }) => cutShort) ? { ...verdicts, cutShort: true } : verdicts;
}

/** Whether a valid result violates its profile, rather than only breaking COSE rules that leave it valid. */
export function missesProfile({ violations }: Pick<CoseResult, "violations">): boolean {
  return violations.length === 0 || !violations.every(isAboutCose);
}

/** Whether a violation breaks a rule of COSE or CWT, rather than a rule of the profile. */
export function isAboutCose({ rule }: Violation): boolean {
  return rule.startsWith("cose-") || rule === "cwt-claim";
}
