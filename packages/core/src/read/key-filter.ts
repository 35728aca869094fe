import { argumentAt, BYTES, headLengthOf } from "../wire/head.js";

const HASH_BITS = 9;

/**
 * Tells at once that most keys of an unsorted map are new. For each hash it holds the offset of the last key that had
 * it. If that lies before a map's first key, no key of the map had it, so nothing needs clearing between maps.
 */
export class KeyFilter {
  private readonly offsets: number[] = new Array(1 << HASH_BITS).fill(-1);

  /** Notes an integer or a string of definite length, and gives the offset of the last key that may equal it, or -1. */
  add(bytes: Uint8Array, start: number): number {
    const first = bytes[start];
    const last = start + headLengthOf(first) + (first >> 5 < BYTES ? 0 : argumentAt(bytes, start)) - 1;
    // A poor hash costs time and never changes a verdict, so three bytes serve.
    const sample = (first << 16) | (bytes[start + ((last - start) >>> 1)] << 8) | bytes[last];
    const hash = Math.imul(sample, 0x9e37_79b1) >>> (32 - HASH_BITS);
    const earlier = this.offsets[hash];
    this.offsets[hash] = start;
    return earlier;
  }
}
