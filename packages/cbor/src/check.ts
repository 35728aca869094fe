import {
  type BytesLike,
  CborNode,
  DEFAULT_MAX_DEPTH,
  DEFAULT_MAX_VIOLATIONS,
  EMBEDDED_ITEM,
  EMBEDDED_SEQUENCE,
  engineLimit,
  type FaultId,
  fault,
  guarded,
  type Inspection,
  MOST_JOINED_LEVELS,
  movedOut,
  type Pipeline,
  payloadOffsets,
  placesAt,
  TOO_MANY_JOINS,
  toReadable,
  type Violation,
  verdictOf,
  violationsOf,
} from "@cbor-profiles/core";
import type { RuleId } from "@cbor-profiles/profiles";
import type { CheckOptions } from "./options/options.js";
import { checked, pipelineFor } from "./options/require-options.js";

/** The verdict of `check`. */
export interface CheckResult<Id extends string = string> {
  /** Whether the bytes meet the profile. */
  readonly ok: boolean;
  /** Where they do not, in offset order. */
  readonly violations: Violation<Id>[];
  /** Present where there were more violations than `maxViolations`. */
  readonly cutShort?: true;
}

/** Every way in which bytes fall short of a profile. It builds no values, and never throws for bad CBOR. */
export const check = /* @__PURE__ */ guarded(function check<Id extends string = never>(
  bytes: BytesLike,
  options: CheckOptions<Id> = {},
): CheckResult<RuleId | FaultId | Id> {
  const source = toReadable(bytes);
  const {
    profile,
    maxDepth = DEFAULT_MAX_DEPTH,
    maxViolations = DEFAULT_MAX_VIOLATIONS,
    sequence,
    embedded,
  } = checked(options);
  const inspection: Inspection = {
    pipeline: pipelineFor(profile),
    maxDepth,
    maxViolations,
    extent: sequence ? "sequence" : "one",
  };
  const violations = embedded ? violationsWithin(source, inspection, 0) : violationsOf(source, inspection);
  return verdictOf(violations, maxViolations) as CheckResult<RuleId | FaultId | Id>;
});

interface Embedding {
  readonly string: CborNode;
  readonly isSequence: boolean;
  readonly depth: number;
  readonly pipeline: Pipeline;
}

/** Each level reads only its own items, since the next lies in byte strings, so the whole is read once. */
export function violationsWithin(bytes: Uint8Array, inspection: Inspection, joinedLevels: number): Violation[] {
  const embeddings: Embedding[] = [];
  const violations = violationsOf(bytes, {
    ...inspection,
    onTag(tag, start, depth, pipeline) {
      const string = new CborNode(bytes, start);
      if ((tag === EMBEDDED_ITEM || tag === EMBEDDED_SEQUENCE) && string.type === "bytes") {
        embeddings.push({ string, isSequence: tag === EMBEDDED_SEQUENCE, depth, pipeline });
      }
    },
  });
  let room = (inspection.maxViolations as number) + 1;
  const faulty: [CborNode, Violation[]][] = [];
  for (const embedding of embeddings) {
    if (room <= 0) break;
    const inner = open(embedding, { ...inspection, maxViolations: Math.max(room - 1, 1) }, joinedLevels);
    if (inner.length > 0) faulty.push([embedding.string, inner]);
    room -= inner.length;
  }
  if (faulty.length === 0) return violations;
  const places = placesAt(
    bytes,
    0,
    faulty.map(([string]) => string.start),
  );
  for (const [string, inner] of faulty) {
    const around = places.get(string.start)?.path ?? [];
    for (const violation of inner) violations.push({ ...violation, path: [...around, ...violation.path] });
  }
  return violations.sort((a, b) => a.offset - b.offset);
}

function open(
  { string, isSequence, depth, pipeline }: Embedding,
  outer: Inspection,
  joinedLevels: number,
): Violation[] {
  const levels = joinedLevels + Number(string.indefinite);
  if (levels > MOST_JOINED_LEVELS) {
    return [fault("limit", TOO_MANY_JOINS, string.start, 1)];
  }
  try {
    const inner = violationsWithin(
      string.payload as Uint8Array,
      { ...outer, pipeline, depth, extent: isSequence ? "sequence" : "one" },
      levels,
    );
    const toOuter = inner.length > 0 ? payloadOffsets(string) : undefined;
    return toOuter ? inner.map((violation) => movedOut(violation, toOuter)) : inner;
  } catch (error) {
    return [fault("limit", engineLimit(error), string.start, 1)];
  }
}
