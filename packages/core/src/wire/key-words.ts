/** An encoded key as little-endian words, for copying and comparing four bytes at a time. */
export interface KeyWords {
  readonly length: number;
  readonly words: number[];
}

export function toWords(bytes: Uint8Array, from: number, to: number): KeyWords {
  const words: number[] = [];
  for (let index = 0; index < to - from; index++) words[index >> 2] |= bytes[from + index] << (8 * (index & 3));
  return { length: to - from, words };
}
