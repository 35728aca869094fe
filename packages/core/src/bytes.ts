import { kindOf, wrongArgument } from "./arguments.js";
import { utf8Slice } from "./text.js";

/** Bytes as any call takes them, from any realm. */
export type BytesLike = Uint8Array | DataView | ArrayBufferLike;

/** A `Uint8Array` on an `ArrayBuffer` of its own, as WebCrypto's types ask for. The spelling suits every TypeScript 5. */
export type OwnedBytes = ReturnType<Uint8Array["slice"]>;

/** A plain `Uint8Array` over the same memory, or `undefined` where the value is not bytes. */
export function viewOf(value: unknown): Uint8Array | undefined {
  const isView = ArrayBuffer.isView(value);
  if (isView && value.constructor === Uint8Array) return value as Uint8Array;
  if (isView) {
    const name = (value as Uint8Array)[Symbol.toStringTag] as string;
    if (name !== "Uint8Array" && name !== "DataView") return undefined;
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  return /^(Shared)?ArrayBuffer$/.test(kindOf(value)) ? new Uint8Array(value as ArrayBuffer) : undefined;
}

export function toBytes(value: unknown, name = "the input"): Uint8Array {
  return viewOf(value) ?? wrongArgument(name, "a Uint8Array, Buffer, DataView or ArrayBuffer", value);
}

export function toHex(bytes: Uint8Array): string {
  const digits = new Uint8Array(bytes.length * 2);
  for (let index = 0; index < digits.length; index++) {
    const nibble = index & 1 ? bytes[index >> 1] & 15 : bytes[index >> 1] >> 4;
    digits[index] = nibble + (nibble < 10 ? 0x30 : 0x57);
  }
  return utf8Slice(digits);
}

/** The caller has made sure of an even number of hex digits. */
export function fromHex(hex: string): Uint8Array {
  const bytes = new Uint8Array(hex.length >> 1);
  for (let index = 0; index < hex.length; index++) {
    const code = hex.charCodeAt(index);
    bytes[index >> 1] = (bytes[index >> 1] << 4) | ((code & 15) + (code > 0x39 ? 9 : 0));
  }
  return bytes;
}

export function concat(parts: readonly Uint8Array[]): Uint8Array {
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
