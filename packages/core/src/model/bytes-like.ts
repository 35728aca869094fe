import { kindOf, wrongArgument } from "./arguments.js";
/** Bytes as any call takes them, from any realm. */
export type BytesLike = Uint8Array | DataView | ArrayBufferLike;

/** A plain `Uint8Array` over the same memory, or `undefined` where the value is not bytes. */
export function viewOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) {
    if (value.constructor === Uint8Array) return value as Uint8Array;
    const name = (value as Uint8Array)[Symbol.toStringTag] as string;
    if (name !== "Uint8Array" && name !== "DataView") return undefined;
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  const kind = kindOf(value);
  if (kind !== "ArrayBuffer" && kind !== "SharedArrayBuffer") return undefined;
  // What only passes for a buffer, such as a proxy, would be taken for an empty list.
  const view = new Uint8Array(value as ArrayBuffer);
  return view.buffer === value ? view : undefined;
}

/** A `Buffer` is one too, and a proxy is not. */
export function isUint8Array(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array && ArrayBuffer.isView(value);
}

/** As `toBytes`, for the reader alone, which takes a `Buffer` as it is. */
export function toReadable(value: unknown): Uint8Array {
  return isUint8Array(value) ? value : toBytes(value);
}

export function toBytes(value: unknown, name = "the input"): Uint8Array {
  return viewOf(value) ?? wrongArgument(name, "a Uint8Array, Buffer, DataView or ArrayBuffer", value);
}
