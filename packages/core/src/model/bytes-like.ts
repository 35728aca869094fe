import { kindOf, wrongArgument } from "./arguments.js";
/** Bytes as any call takes them, from any realm. */
export type BytesLike = Uint8Array | DataView | ArrayBufferLike;

/**
 * A plain `Uint8Array` over the same memory, or `undefined` where the value is not bytes.
 * @throws TypeError where the memory is gone.
 */
export function viewOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) {
    const name = (value as Uint8Array)[Symbol.toStringTag] as string;
    if (name !== "Uint8Array" && name !== "DataView") return undefined;
    if (isGone(value)) throw new TypeError(goneMessage());
    if (value.constructor === Uint8Array) return value as Uint8Array;
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  const kind = kindOf(value);
  if (kind !== "ArrayBuffer" && kind !== "SharedArrayBuffer") return undefined;
  if (isGone(value as object)) throw new TypeError(goneMessage());
  // What only passes for a buffer, such as a proxy, would be taken for an empty list.
  const view = new Uint8Array(value as ArrayBuffer);
  return view.buffer === value ? view : undefined;
}

export function goneMessage(): string {
  return "these bytes are gone: their buffer was transferred, or has shrunk below them";
}

/** Whether a view or a buffer has lost its memory. It then passes for an empty one, but its methods throw. */
export function isGone(value: object): boolean {
  try {
    if (!ArrayBuffer.isView(value)) new Uint8Array(value as ArrayBuffer, 0, 0);
    else if (value.byteLength === 0 && "length" in value) Uint8Array.prototype.keys.call(value);
    return false;
  } catch (error) {
    if ((error as Error).name !== "TypeError") throw error;
    return true;
  }
}

/** Throws if input has lost its memory since the call began, as when a codec transfers its buffer or grows WebAssembly memory. */
export function requireIntact(bytes: Uint8Array, end: number): void {
  if (bytes.length < end) throw new TypeError(goneMessage());
}

/** Looked up once, since in Node the global is a getter. */
const NODE_BUFFER: unknown = typeof Buffer === "undefined" ? Uint8Array : Buffer;

/** Whether a view is a `Uint8Array` or a `Buffer`, and of no subclass, whose methods could do anything. */
export function isPlainBytes(view: ArrayBufferView): view is Uint8Array {
  const type = view.constructor;
  return type === Uint8Array || type === NODE_BUFFER;
}

/** As `toBytes`, for the checker and the decoder, which take a `Buffer` as it is. */
export function toReadable(value: unknown): Uint8Array {
  return ArrayBuffer.isView(value) && isPlainBytes(value) && value.length > 0 ? value : toBytes(value);
}

export function toBytes(value: unknown, name = "the input"): Uint8Array {
  return viewOf(value) ?? wrongArgument(name, "a Uint8Array, Buffer, DataView or ArrayBuffer", value);
}
