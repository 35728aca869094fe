import { Sink } from "./sink.js";

const SHELF_BYTES = 8 * 1024;

/** Nothing on it is written again: a full one is left to the garbage collector. */
let shelf: Sink | undefined;

/** Items that lie side by side in some bytes. Item `n` lies between bounds `n` and `n + 1`. */
export interface Shelved {
  readonly bytes: Uint8Array;
  readonly bounds: readonly number[];
}

/**
 * Takes the last items out of a sink, to be written again in another order. They go to a shared buffer, since one of
 * their own would cost more than writing a small map.
 */
export function shelve(sink: Sink, bounds: readonly number[]): Shelved {
  const [start] = bounds;
  const size = sink.position - start;
  const target = shelf && shelf.position + size <= SHELF_BYTES ? shelf : new Sink(Math.max(size, SHELF_BYTES));
  if (size <= SHELF_BYTES) shelf = target;
  const shift = target.position - start;
  target.range(sink.bytes, start, sink.position);
  sink.position = start;
  return { bytes: target.bytes, bounds: bounds.map((bound) => bound + shift) };
}
