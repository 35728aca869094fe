import { copyOfRange, type OwnedBytes, viewOfRange } from "./bytes.js";
import { argumentAt, headLengthOf, INDEFINITE, type Integer, POSITIVE_BIGNUM } from "./head.js";
import { toHex } from "./hex.js";
import { endOfItem } from "./item-scanner.js";
/** The content of the string in chunks that lies between `start` and `end`. It closes the gaps in a copy, so that a million small chunks need no object each. */
export function joinChunks(bytes: Uint8Array, start: number, end: number): OwnedBytes {
  const chunks = copyOfRange(bytes, start + 1, end - 1);
  let filled = 0;
  for (let chunk = 0; chunk < chunks.length; ) {
    const from = chunk + headLengthOf(chunks[chunk]);
    chunk = from + argumentAt(chunks, chunk);
    chunks.copyWithin(filled, from, chunk);
    filled += chunk - from;
  }
  return chunks.slice(0, filled);
}

/** The content of a well-formed string: a view, or a copy if it is in chunks. */
export function payloadAt(bytes: Uint8Array, start: number, end?: number): OwnedBytes {
  if ((bytes[start] & 31) === INDEFINITE) return joinChunks(bytes, start, end ?? endOfItem(bytes, start));
  const from = start + headLengthOf(bytes[start]);
  return viewOfRange(bytes, from, from + argumentAt(bytes, start));
}

/** The value of tag 2 or 3 around the byte string at `contentStart`, or `undefined` where the engine cannot hold it. */
export function bignumAt(bytes: Uint8Array, tag: Integer, contentStart: number): bigint | undefined {
  try {
    const magnitude = BigInt(`0x0${toHex(payloadAt(bytes, contentStart))}`);
    return tag === POSITIVE_BIGNUM ? magnitude : -1n - magnitude;
  } catch {
    return undefined;
  }
}
