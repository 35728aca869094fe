/** A `Uint8Array` on an `ArrayBuffer`, as the types of WebCrypto and `Blob` ask for. The spelling suits every TypeScript 5. */
export type OwnedBytes = ReturnType<Uint8Array["slice"]>;

export function concat(parts: readonly Uint8Array[]): OwnedBytes {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let position = 0;
  for (const part of parts) {
    whole.set(part, position);
    position += part.length;
  }
  return whole;
}

/** Bytewise order of two items in one buffer, given the length of either. No item is a prefix of another. */
export function compareItems(bytes: Uint8Array, a: number, b: number, length: number): number {
  for (let index = 0; index < length; index++) {
    const difference = bytes[a + index] - bytes[b + index];
    if (difference !== 0) return difference;
  }
  return 0;
}

/** Bytewise lexicographic order (RFC 8949 §4.2.1). */
export function compareBytes(a: Uint8Array, b: Uint8Array): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (a[index] ?? -1) - (b[index] ?? -1);
}

/** Shorter first, then bytewise (RFC 8949 §4.2.3). */
export function compareLengthFirst(a: Uint8Array, b: Uint8Array): number {
  return a.length - b.length || compareBytes(a, b);
}

export function dataViewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A plain view of a range, where `subarray` would give a `Buffer` of a `Buffer`. */
export function viewOfRange(bytes: Uint8Array, from: number, to: number): OwnedBytes {
  return new Uint8Array(bytes.buffer as ArrayBuffer, bytes.byteOffset + from, to - from);
}

/** Up to this many bytes, a loop beats making a view to copy from. */
const SHORT_COPY = 64;

export function copyRange(source: Uint8Array, from: number, to: number, target: Uint8Array, at: number): void {
  if (to - from > SHORT_COPY) target.set(viewOfRange(source, from, to), at);
  else for (let index = from, out = at; index < to; index++, out++) target[out] = source[index];
}

/** A plain copy of a range, where `slice` would give a view of a `Buffer`. */
export function copyOfRange(bytes: Uint8Array, from: number, to: number): OwnedBytes {
  return bytes.constructor === Uint8Array ? bytes.slice(from, to) : new Uint8Array(viewOfRange(bytes, from, to));
}

/** `list.at(-1)`, which some runtimes lack. */
export function lastOf<Item>(list: readonly Item[]): Item | undefined {
  return list.length > 0 ? list[list.length - 1] : undefined;
}
