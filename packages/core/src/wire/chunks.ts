import { copyOfRange, type OwnedBytes } from "./bytes.js";
import { argumentAt, headLengthOf } from "./head.js";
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
