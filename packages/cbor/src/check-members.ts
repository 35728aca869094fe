import { DEFAULT_MAX_VIOLATIONS, toBytes, type Violation, violationsOf } from "@cbor-profiles/core";
import type { CheckResult } from "./check.js";
import type { CheckOptions } from "./options/options.js";
import { resolveLimits } from "./options/settings.js";
import { checkResultOf } from "./reporting/results.js";
import { MemberReader } from "./streams/member-reader.js";
import { outerHeadOf } from "./streams/outer-head.js";

/** Like `check`, for a stream that holds one array or map. Test its first bytes with `holdsMembers` first. */
export async function checkMembers(
  chunks: AsyncIterable<Uint8Array>,
  options: CheckOptions,
  onUnopened?: () => void,
): Promise<CheckResult> {
  const { maxViolations = DEFAULT_MAX_VIOLATIONS, embedded } = options;
  const violations: Violation[] = [];
  const reader = new MemberReader({
    limits: { ...resolveLimits(options), embedded: false },
    maxItemBytes: Number.POSITIVE_INFINITY,
    report: (violation) => violations.length <= maxViolations && violations.push(violation),
    violationsOf: (bytes, { pipeline, maxDepth, extent, depth }) =>
      violationsOf(bytes, { pipeline, maxDepth, extent, depth, maxViolations, embedded, onUnopened }),
  });
  for await (const chunk of chunks) {
    // Without decode settings the generator yields nothing, so one `next()` consumes the whole chunk.
    reader.push(toBytes(chunk).slice()).next();
    if (reader.isStopped || violations.length > maxViolations) return checkResultOf(violations, maxViolations);
  }
  reader.finish();
  return checkResultOf(
    violations.sort((a, b) => a.offset - b.offset),
    maxViolations,
  );
}

export function holdsMembers(start: Uint8Array): boolean {
  return typeof outerHeadOf(start) !== "string";
}
