import type { MapPlan, Part } from "../schema/map-plan.js";

/** The range of times that a part can match. It is empty if `min` is above `max`. */
interface Times {
  min: number;
  max: number;
}

/** Whether a plan can match once with each leaf taking exactly its count of members. False for a recursive plan. */
export function allowsCounts({ limiting }: MapPlan, counts: readonly number[]): boolean {
  for (const part of limiting) {
    const { min, max } = timesOf(part, counts);
    if (min > 1 || max < 1) return false;
  }
  return true;
}

/** Each leaf occurs once in the plan, so the range of a part follows from the ranges of its children. */
function timesOf(part: Part, counts: readonly number[]): Times {
  if (part.kind === "leaf") return { min: counts[part.index], max: counts[part.index] };
  if (part.kind === "recursion") return { min: 1, max: 0 };
  const times = { min: 0, max: part.kind === "choice" ? 0 : Number.POSITIVE_INFINITY };
  for (const inner of part.parts) {
    const { min, max } = timesOf(inner, counts);
    if (min > max || (part.kind === "repetition" && part.max === 0 && min > 0)) return { min: 1, max: 0 };
    if (part.kind === "repetition") {
      if (min > 0) times.min = Math.max(1, Math.ceil(min / part.max));
      if (part.min > 0) times.max = Math.floor(max / part.min);
    } else if (part.kind === "choice") {
      times.min += min;
      times.max += max;
    } else {
      times.min = Math.max(times.min, min);
      times.max = Math.min(times.max, max);
    }
  }
  return times;
}
