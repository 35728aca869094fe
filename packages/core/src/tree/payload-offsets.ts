import type { Violation } from "../model/violation.js";
import type { CborNode } from "./node.js";

/** Translates an offset in some inner bytes to one in the bytes around them. */
export type OffsetMap = (offset: number) => number;

/** From offsets in a string's payload to offsets in the input, stepping over the heads of any chunks. */
export function payloadOffsets(string: CborNode): OffsetMap {
  const chunks = string.indefinite ? string.children : [string];
  if (chunks.length === 0) return () => string.start;
  const origins = chunks.map((chunk) => chunk.start + chunk.headLength);
  const starts = [0];
  for (const chunk of chunks) starts.push(starts[starts.length - 1] + Number(chunk.argument));
  const empty = starts[chunks.length] === 0 ? string.start : undefined;
  return (offset) => {
    let low = 0;
    for (let high = chunks.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return empty ?? origins[low] + offset - starts[low];
  };
}

/** The same violation, as seen from the bytes around. */
export function movedOut<Moved extends Pick<Violation, "offset" | "length">>(
  violation: Moved,
  toOuter: OffsetMap,
): Moved {
  const offset = toOuter(violation.offset);
  const length = violation.length && toOuter(violation.offset + violation.length - 1) + 1 - offset;
  return { ...violation, offset, length };
}
