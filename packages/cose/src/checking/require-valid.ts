import { CborError } from "@cbor-profiles/cbor";
import { DEFAULT_MAX_DEPTH, DEFAULT_MAX_VIOLATIONS, pipelineOf } from "@cbor-profiles/core";
import { Examination, LEGAL } from "./examination.js";
import { examine, type Outcome } from "./examine.js";
import type { Expectation } from "./message.js";
/** @throws CborError with the first fault that makes a message or key invalid. */
export function requireValid(bytes: Uint8Array, expected: Expectation, maxDepth = DEFAULT_MAX_DEPTH): Outcome {
  const examination = new Examination({
    pipeline: pipelineOf(LEGAL),
    maxDepth,
    maxViolations: DEFAULT_MAX_VIOLATIONS,
    opensCarried: true,
  });
  const outcome = examine(examination, bytes, expected);
  const illegal = examination.illegal.find(({ scope }) => scope === 0);
  if (illegal === undefined) return outcome;
  const { violations } = outcome;
  const { layer: _layer, ...violation } = violations.find(({ offset }) => offset >= illegal.offset) ?? violations[0];
  throw new CborError(violation, LEGAL.name);
}
