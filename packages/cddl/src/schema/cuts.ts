/** Decides when a cut hides a member from later entries (RFC 8610 §3.5.4). */
import type { Leaf, Part } from "./map-plan.js";

/** Whether a part has all the members that it needs, or `undefined` if that is unknown because there is no instance. */
export type Satisfied = (part: Part) => boolean | undefined;

/**
 * Whether a member whose key matches the entry `cut` is hidden from the entry `later`. The cut must be reached, as RFC
 * 8610 appendix A would reach it. A member whose value `fits` is released if the group around the cut fails for another
 * reason. Between the choices of one group, a cut hides only a member whose value does not fit, and only from a
 * wildcard. So `(t: 1 // t: 2)` accepts both values.
 */
export function isBlockedByCut(cut: Leaf, later: Leaf, fits: boolean, isSatisfied: Satisfied): boolean {
  if (!cut.cut || cut.order >= later.order) return false;
  const around = new Set<Part>();
  for (let part = later.parent; part; part = part.parent) around.add(part);
  let inner: Part = cut;
  for (let outer = cut.parent as Part; !around.has(outer); outer = outer.parent as Part) {
    if (!reaches(outer, inner, isSatisfied)) return false;
    if (fits && outer.kind === "sequence" && outer.parts.some((part) => part !== inner && isSatisfied(part) !== true))
      return false;
    inner = outer;
  }
  const isOtherChoice = inner.parent?.kind === "choice";
  return !isOtherChoice || (!fits && !later.cut && later.constant === undefined);
}

/**
 * An entry is reached if those before it matched. A choice is reached if those before it failed, or if it is repeated.
 */
function reaches(outer: Part, inner: Part, isSatisfied: Satisfied): boolean {
  if (outer.kind === "repetition") return outer.max > 0;
  const earlier =
    outer.kind === "sequence" || outer.kind === "choice" ? outer.parts.slice(0, outer.parts.indexOf(inner)) : [];
  if (outer.kind === "sequence") return earlier.every((part) => isSatisfied(part) === true);
  return isRepeated(outer) || earlier.every((part) => isSatisfied(part) === false);
}

function isRepeated({ parent }: Part): boolean {
  return parent !== undefined && ((parent.kind === "repetition" && parent.max > 1) || isRepeated(parent));
}
