import type { MapPlan, Part } from "../schema/map-plan.js";

/** From how many to how many times a part can match. It is empty where `least` is above `most`. */
interface Times {
  least: number;
  most: number;
}

/** Whether a plan can match once with each leaf taking exactly its count of members. It says no for a recursion. */
export function allowsCounts({ limiting }: MapPlan, counts: readonly number[]): boolean {
  for (const part of limiting) {
    const { least, most } = timesOf(part, counts);
    if (least > 1 || most < 1) return false;
  }
  return true;
}

/** Each leaf stands in the plan once, so the times of a part follow from those of its parts. */
function timesOf(part: Part, counts: readonly number[]): Times {
  if (part.kind === "leaf") return { least: counts[part.index], most: counts[part.index] };
  if (part.kind === "recursion") return { least: 1, most: 0 };
  const times = { least: 0, most: part.kind === "choice" ? 0 : Number.POSITIVE_INFINITY };
  for (const inner of part.parts) {
    const { least, most } = timesOf(inner, counts);
    if (least > most || (part.kind === "repetition" && part.most === 0 && least > 0)) return { least: 1, most: 0 };
    if (part.kind === "repetition") {
      if (least > 0) times.least = Math.max(1, Math.ceil(least / part.most));
      if (part.least > 0) times.most = Math.floor(most / part.least);
    } else if (part.kind === "choice") {
      times.least += least;
      times.most += most;
    } else {
      times.least = Math.max(times.least, least);
      times.most = Math.min(times.most, most);
    }
  }
  return times;
}
