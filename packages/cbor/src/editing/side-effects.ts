/** Refuses an edit that would break a rule around it, or change what a reference elsewhere stands for. */
import {
  CborError,
  type CborNode,
  compareBytes,
  type Finding,
  fault,
  type Integer,
  inspect,
  locate,
  OffsetMap,
  type Path,
  type Pipeline,
  placesAt,
  treeOf,
  type Violation,
} from "@cbor-profiles/core";
import { placedAt } from "../references/placed-at.js";
import { isPositional } from "../references/tags.js";
import { affectedReference } from "./affected-reference.js";
import { Revision } from "./revision.js";
import type { Change } from "./target.js";

const AFFECTED = "this edit would change what a reference or a record stands for; write them out with expand first";

/**
 * Checks the input and then each opened byte string. Each pass reads only its own items, so the total time is linear.
 */
export function requireNoSideEffect(input: CborNode, result: Uint8Array, { routes, growingContainer }: Change): void {
  if (compareBytes(input.bytes, result) === 0) return;
  const { name } = (input.pipeline as Pipeline).profile;
  let [oldRoot, newRoot] = [input, treeOf(result, input.pipeline as Pipeline)];
  let [oldOffsetMap, newOffsetMap] = [new OffsetMap(), new OffsetMap()];
  const outerPaths: Path[] = [];

  function refuse(violation: Violation, offsetMap: OffsetMap): never {
    throw new CborError(offsetMap.toOuter({ ...violation, path: [...outerPaths, violation.path].flat() }), name);
  }

  for (const [level, route] of routes.entries()) {
    const pipeline = oldRoot.pipeline as Pipeline;
    const isLast = level === routes.length - 1;
    const { findings, hasReferences } = surveyOf(newRoot);
    if (isLast && findings.length === 0 && !hasReferences) return;
    const before = new Revision(oldRoot, route, !isLast ? "string" : growingContainer ? "gap" : "item");
    const after = new Revision(newRoot, route, !isLast ? "string" : growingContainer ? "added" : "item");
    const broken = firstNew(findings, before, after, isLast);
    if (broken) refuse(locate(newRoot.bytes, 0, [broken], { pipeline })[0], newOffsetMap);
    const affected = hasReferences && affectedReference(before, after, isLast && growingContainer !== undefined);
    if (affected) refuse(placedAt(affected, fault("unsupported-value", AFFECTED), pipeline), oldOffsetMap);
    if (isLast) return;
    const { start } = before.node;
    outerPaths.push(placesAt(oldRoot.bytes, 0, [start], { pipeline }).get(start)?.path ?? []);
    [oldOffsetMap, newOffsetMap] = [
      oldOffsetMap.inside(before.node) as OffsetMap,
      newOffsetMap.inside(after.node) as OffsetMap,
    ];
    [oldRoot, newRoot] = [before, after].map(({ node }) =>
      treeOf(node.payload as Uint8Array, node.pipeline as Pipeline),
    );
  }
}

const UNLIMITED = { maxDepth: Number.POSITIVE_INFINITY, maxViolations: Number.POSITIVE_INFINITY };

function surveyOf({ bytes, pipeline }: CborNode): { findings: Finding[]; hasReferences: boolean } {
  let hasReferences = false;
  const onTag = (tag: Integer): void => {
    hasReferences ||= isPositional(tag);
  };
  const findings = inspect(bytes, { ...UNLIMITED, pipeline: pipeline as Pipeline, onTag });
  // A limit stops the checker early, so assume that a reference may lie beyond it.
  return { findings, hasReferences: hasReferences || findings.some(({ rule }) => rule === "limit") };
}

/** The input need not conform to the profile, so only a finding that the input did not have counts against the edit. */
function firstNew(findings: Finding[], before: Revision, after: Revision, isLast: boolean): Finding | undefined {
  if (findings.length === 0) return undefined;
  const known = new Set(
    surveyOf(before.root).findings.map(({ offset, rule }) => `${before.positionOf(offset)} ${rule}`),
  );
  return findings.find(({ offset, rule }) => {
    const position = after.positionOf(offset);
    return position === undefined ? isLast : !known.has(`${position} ${rule}`);
  });
}
