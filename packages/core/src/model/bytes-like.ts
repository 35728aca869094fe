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
  return kind === "ArrayBuffer" || kind === "SharedArrayBuffer" ? new Uint8Array(value as ArrayBuffer) : undefined;
}

export function toBytes(value: unknown, name = "the input"): Uint8Array {
  return viewOf(value) ?? wrongArgument(name, "a Uint8Array, Buffer, DataView or ArrayBuffer", value);
}
