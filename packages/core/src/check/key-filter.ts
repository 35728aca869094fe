/** Tells at once that most keys of an unsorted map are new. It has one bit for each of 256 hashes. */
export type KeyFilter = number[];

export function emptyFilter(): KeyFilter {
  // Each word holds 16 bits, so that the engine keeps it as a small integer.
  return [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
}

/** Notes the bytes of a key, and tells whether they are sure to differ from all that were noted before. */
export function addToFilter(filter: KeyFilter, bytes: Uint8Array, start: number, end: number): boolean {
  // A poor hash costs time and never changes a verdict, so three bytes serve.
  const sample = (bytes[start] << 16) | (bytes[start + ((end - start) >>> 1)] << 8) | bytes[end - 1];
  const hash = Math.imul(sample, 0x9e37_79b1) >>> 24;
  const word = filter[hash >> 4];
  const bit = 1 << (hash & 15);
  filter[hash >> 4] = word | bit;
  return (word & bit) === 0;
}
