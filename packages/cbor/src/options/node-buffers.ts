import { copyRange, type DecodeSettings } from "@cbor-profiles/core";

/** Makes the byte strings for `bytes: "buffer"`. A short copy lies in Node's pool, which spares an allocation. */
export function bufferMaker(copies: boolean): DecodeSettings["makeBytes"] {
  const { Buffer } = globalThis;
  if (typeof Buffer !== "function")
    throw new TypeError('bytes: "buffer" needs the Buffer of Node, and there is none here');
  return copies ? copiedBuffer : sharedBuffer;
}

function copiedBuffer(bytes: Uint8Array, from: number, to: number): Uint8Array {
  const copy = globalThis.Buffer.allocUnsafe(to - from);
  copyRange(bytes, from, to, copy, 0);
  return copy;
}

function sharedBuffer(bytes: Uint8Array, from: number, to: number): Uint8Array {
  return globalThis.Buffer.from(bytes.buffer, bytes.byteOffset + from, to - from);
}
