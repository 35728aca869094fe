import { CborError } from "@cbor-profiles/cbor";
import { DEFAULT_MAX_DEPTH, DEFAULT_MAX_VIOLATIONS, type Limits, pipelineOf } from "@cbor-profiles/core";
import { CheckContext, COSE_VALIDITY } from "./check-context.js";
import { type CheckReport, checkItem } from "./check-item.js";
import type { Expectation } from "./message.js";

type Sizes = Pick<Limits, "maxDepth" | "maxItemBytes">;

function checkValidity(
  bytes: Uint8Array,
  expected: Expectation,
  { maxDepth, maxItemBytes }: Sizes,
): [CheckContext, CheckReport] {
  const settings = {
    pipeline: pipelineOf(COSE_VALIDITY),
    maxDepth,
    maxItemBytes,
    maxViolations: DEFAULT_MAX_VIOLATIONS,
    opensNested: true,
  };
  const context = new CheckContext(settings);
  return [context, checkItem(context, bytes, expected)];
}

export function isValid(bytes: Uint8Array, expected: Expectation, maxDepth: number): boolean {
  return checkValidity(bytes, expected, { maxDepth })[0].invalidAt.every(({ opaqueDepth }) => opaqueDepth > 0);
}

/** @throws CborError with the first fault that makes a message or key invalid. */
export function requireValid(
  bytes: Uint8Array,
  expected: Expectation,
  sizes: Sizes = { maxDepth: DEFAULT_MAX_DEPTH },
): CheckReport {
  const [context, report] = checkValidity(bytes, expected, sizes);
  const first = context.invalidAt.find(({ opaqueDepth }) => opaqueDepth === 0);
  if (first === undefined) return report;
  const { violations } = report;
  const { layer: _layer, ...violation } = violations.find(({ offset }) => offset >= first.offset) ?? violations[0];
  throw new CborError(violation, COSE_VALIDITY.name);
}
