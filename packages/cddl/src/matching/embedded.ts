/** The operators that look at an item's encoding, or at the CBOR in a byte string. */

import { CborError, convert, type ProfileName, profiles, type Violation } from "@cbor-profiles/cbor";
import {
  CborNode,
  inspect,
  locate,
  MOST_JOINED_LEVELS,
  pathWithin,
  pipelineOf,
  TOO_MANY_JOINS,
  tooDeep,
  wellFormed,
} from "@cbor-profiles/core";
import { serializationOf } from "../schema/operands.js";
import { type Captures, eachCapture, joinCaptures } from "./captures.js";
import { editedItem } from "./edits.js";
import type { Control, ControlContext } from "./matcher.js";
import { LimitReached } from "./matcher.js";
import type { Mismatch } from "./mismatch.js";
import { outerOffsetOf, type Scope, SequenceNode } from "./scope.js";
import { placeOf } from "./violations.js";

/** Runs a profile's rules, as `check` does, over one item or over all the bytes of a scope. */
function profileMismatch(
  { matcher, node, depth }: ControlContext,
  scope: Scope,
  profile: ProfileName,
  item?: CborNode,
): Mismatch | undefined {
  const start = item?.start ?? 0;
  const findings = inspect(scope.bytes, {
    pipeline: pipelineOf(profiles[profile]),
    maxDepth: matcher.maxDepth,
    extent: item ? "first" : scope.isSequence ? "sequence" : "one",
    start,
    isEnclosed: true,
    depth: scope.bytes === node.source ? 0 : depth + 1,
  });
  if (findings.length === 0) return undefined;
  const limit = findings.find(({ rule }) => rule === "limit");
  if (limit) throw new LimitReached(limit.message);
  const violations = (): Violation[] => {
    const around = item ? placeOf(scope, item) : { path: [], isInKey: false };
    const located = locate(scope.bytes, start, findings, { pipeline: pipelineOf(wellFormed) });
    return located.map((violation) => ({ ...violation, path: pathWithin(around, violation.path) }));
  };
  return { scope, node, depth: depth + 1, cause: { profile, violations }, progress: 0 };
}

/** The operators that hold CBOR in a byte string. */
export const EMBEDDING_OPERATORS: Readonly<Record<string, { profile: ProfileName; extent: "one" | "sequence" }>> = {
  cbor: { profile: "general", extent: "one" },
  cborseq: { profile: "general", extent: "sequence" },
  cde: { profile: "cde", extent: "one" },
  cdeseq: { profile: "cde", extent: "sequence" },
  dcbor: { profile: "dcbor", extent: "one" },
  dcborseq: { profile: "dcbor", extent: "sequence" },
};

export function serial(context: ControlContext): Mismatch | undefined {
  const { matcher, node, scope } = context;
  const profile = serializationOf(context.type, matcher.definitions);
  const { names, changesForms } = matcher.purposeIn(scope);
  if ((names === "given" || changesForms) && captureConverted(context, profile)) return undefined;
  return profileMismatch(context, scope, profile, node instanceof SequenceNode ? undefined : node);
}

/**
 * Captures one edit that converts the item to a profile, replacing the edits inside it. False if it cannot be
 * converted.
 */
function captureConverted({ matcher, node }: ControlContext, profile: ProfileName): boolean {
  const options = { profile, maxDepth: matcher.maxDepth, sequence: node instanceof SequenceNode };
  try {
    const bytes = convert(editedItem(node, matcher.captures), options);
    const others = [...eachCapture(matcher.captures)].filter((capture) => !("bytes" in capture));
    matcher.captures = others.reduce<Captures>(joinCaptures, { start: node.start, end: node.end, bytes });
    return true;
  } catch (error) {
    if (error instanceof CborError) return false;
    throw error;
  }
}

export function embedded(profile: ProfileName, extent: "one" | "sequence"): Control {
  const numbers = profile === "dcbor" ? "reduced" : "distinct";
  return (context) => {
    const { matcher, type, node, scope, depth } = context;
    if (node.type !== "bytes") return false;
    const joins = scope.joins + Number(node.indefinite);
    if (joins > MOST_JOINED_LEVELS) throw new LimitReached(TOO_MANY_JOINS);
    if (depth >= matcher.maxDepth) throw new LimitReached(tooDeep(matcher.maxDepth));
    const bytes = node.payload as Uint8Array;
    const isSequence = extent === "sequence";
    const base = matcher.baseFor(node, scope, `${numbers} ${extent}`, bytes.length);
    const inner: Scope = {
      bytes,
      numbers,
      base,
      holder: { string: node, scope, areDerived: false },
      joins,
      isSequence,
    };
    const mismatch = profileMismatch(context, inner, profile);
    if (mismatch) return mismatch;
    const offset = matcher.tentativeAnnotations && !isSequence ? outerOffsetOf(node, scope) : undefined;
    if (offset !== undefined) matcher.annotate(offset, { opens: true });
    return matcher.match(
      type.controller,
      isSequence ? new SequenceNode(bytes) : new CborNode(bytes, 0, bytes.length),
      inner,
      depth + 1,
    );
  };
}
