import {
  type BytesLike,
  CborNode,
  DEFAULT_MAX_VIOLATIONS,
  engineLimit,
  type FaultId,
  fault,
  type Inspection,
  inspect,
  locate,
  type Pipeline,
  placesAt,
  toBytes,
  type Violation,
} from "@cbor-profiles/core";
import type { RuleId } from "@cbor-profiles/profiles";
import { basics, type CheckOptions } from "./options.js";
import { movedOut, payloadOffsets } from "./payload-offsets.js";

export const EMBEDDED_ITEM = 24;
export const EMBEDDED_SEQUENCE = 63;

/** Strings in chunks must be joined to be opened. Nested, that would copy the input once for each level. */
export const MOST_JOINED_LEVELS = 16;
export const TOO_MANY_JOINS = "embedded CBOR in chunked strings is nested deeper than the limit of 16";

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
export function check<Id extends string = never>(
  bytes: BytesLike,
  options: CheckOptions<Id> = {},
): CheckResult<RuleId | FaultId | Id> {
  const source = toBytes(bytes);
  const { pipeline, maxDepth } = basics(options);
  const maxViolations = options.maxViolations ?? DEFAULT_MAX_VIOLATIONS;
  const inspection: Inspection = { pipeline, maxDepth, maxViolations, extent: options.sequence ? "sequence" : "one" };
  const violations = options.embedded ? violationsWithin(source, inspection, 0) : violationsOf(source, inspection);
  return verdictOf(violations, maxViolations) as CheckResult<RuleId | FaultId | Id>;
}

export function verdictOf<Found extends Violation>(
  violations: Found[],
  most: number,
): { ok: boolean; violations: Found[]; cutShort?: true } {
  if (violations.length <= most) return { ok: violations.length === 0, violations };
  return { ok: false, violations: violations.slice(0, most), cutShort: true };
}

export function violationsOf(bytes: Uint8Array, inspection: Inspection): Violation[] {
  const findings = inspect(bytes, inspection);
  return findings.length === 0 ? [] : locate(bytes, 0, findings);
}

interface Embedding {
  readonly string: CborNode;
  readonly isSequence: boolean;
  readonly depth: number;
  readonly pipeline: Pipeline;
}

/** Each level reads only its own items, since the next lies in byte strings, so the whole is read once. */
function violationsWithin(bytes: Uint8Array, inspection: Inspection, joinedLevels: number): Violation[] {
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
    const inner = open(embedding, { ...inspection, maxViolations: room - 1 }, joinedLevels);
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
