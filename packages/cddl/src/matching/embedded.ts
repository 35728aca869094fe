/** The operators that look at an item's encoding, or at the CBOR in a byte string. */

import { type ProfileName, profiles, type Violation } from "@cbor-profiles/cbor";
import {
  CborNode,
  inspect,
  locate,
  MOST_JOINED_LEVELS,
  pathWithin,
  pipelineOf,
  TOO_MANY_JOINS,
  tooDeep,
} from "@cbor-profiles/core";
import { serializationOf } from "../schema/linker.js";
import { LimitReached } from "./matcher.js";
import { type Mismatch, placeOf } from "./mismatch.js";
import { outerOffsetOf, type Scope, SequenceNode } from "./scope.js";
import type { Control, Use } from "./use.js";

/** Runs a profile's rules, as `check` does, over one item or over all the bytes of a scope. */
function profileMismatch(
  { matcher, node, depth }: Use,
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
    const located = locate(scope.bytes, start, findings);
    return located.map((violation) => ({ ...violation, path: pathWithin(around, violation.path) }));
  };
  return { scope, node, depth: depth + 1, cause: { violations }, progress: 0 };
}

export function serial(use: Use): Mismatch | undefined {
  return profileMismatch(
    use,
    use.scope,
    serializationOf(use.type, use.matcher.definitions),
    use.node instanceof SequenceNode ? undefined : use.node,
  );
}

export function embedded(profile: ProfileName, extent: "one" | "sequence"): Control {
  const numbers = profile === "dcbor" ? "reduced" : "apart";
  return (use) => {
    const { matcher, type, node, scope, depth } = use;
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
    const mismatch = profileMismatch(use, inner, profile);
    if (mismatch) return mismatch;
    const offset = matcher.guesses && !isSequence ? outerOffsetOf(node, scope) : undefined;
    if (offset !== undefined) matcher.remark(offset, { opens: true });
    return matcher.match(
      type.controller,
      isSequence ? new SequenceNode(bytes) : new CborNode(bytes, 0, bytes.length),
      inner,
      depth + 1,
    );
  };
}
