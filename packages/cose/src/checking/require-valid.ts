import { CborError } from "@cbor-profiles/cbor";
import { DEFAULT_MAX_DEPTH, DEFAULT_MAX_VIOLATIONS, type Limits, pipelineOf } from "@cbor-profiles/core";
import { Examination, LEGAL } from "./examination.js";
import { examine, type Outcome } from "./examine.js";
import type { Expectation } from "./message.js";

type Sizes = Pick<Limits, "maxDepth" | "maxItemBytes">;

function examined(bytes: Uint8Array, expected: Expectation, { maxDepth, maxItemBytes }: Sizes): [Examination, Outcome] {
  const settings = {
    pipeline: pipelineOf(LEGAL),
    maxDepth,
    maxItemBytes,
    maxViolations: DEFAULT_MAX_VIOLATIONS,
    opensCarried: true,
  };
  const examination = new Examination(settings);
  return [examination, examine(examination, bytes, expected)];
}

export function isValid(bytes: Uint8Array, expected: Expectation, maxDepth: number): boolean {
  return examined(bytes, expected, { maxDepth })[0].illegal.every(({ scope }) => scope > 0);
}

/** @throws CborError with the first fault that makes a message or key invalid. */
export function requireValid(
  bytes: Uint8Array,
  expected: Expectation,
  sizes: Sizes = { maxDepth: DEFAULT_MAX_DEPTH },
): Outcome {
  const [examination, outcome] = examined(bytes, expected, sizes);
  const illegal = examination.illegal.find(({ scope }) => scope === 0);
  if (illegal === undefined) return outcome;
  const { violations } = outcome;
  const { layer: _layer, ...violation } = violations.find(({ offset }) => offset >= illegal.offset) ?? violations[0];
  throw new CborError(violation, LEGAL.name);
}
