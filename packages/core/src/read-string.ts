import { argumentAt, BYTES, headLengthOf, INDEFINITE, ONE_BYTE, TEXT } from "./head.js";
import { utf8Slice } from "./platform.js";
import { type Reader, UNCOUNTED } from "./reader.js";
import { asciiEnd, decodeUtf8, validUtf8End } from "./utf8.js";

/** Moves past a string's content, and gives its offset. */
function skipContent(reader: Reader, start: number, length: number): number {
  const from = reader.position;
  if (length > reader.end - from) reader.truncated(start);
  reader.position = from + length;
  return from;
}

export function readBytes(reader: Reader, start: number, length: number): Uint8Array | undefined {
  const from = skipContent(reader, start, length);
  const { bytes, mapping, position: to } = reader;
  if (reader.on.bytes !== undefined) reader.raise(reader.on.bytes, start, bytes.subarray(from, to));
  return mapping && (mapping.copy ? bytes.slice(from, to) : bytes.subarray(from, to));
}

export function readText(reader: Reader, start: number, length: number): string | undefined {
  const from = skipContent(reader, start, length);
  const { bytes, view, on, position: to } = reader;
  if (reader.mapping === undefined && on.text === undefined) {
    const plainEnd = asciiEnd(view, from, to);
    if (plainEnd === to || (on.nonAsciiText === undefined && validUtf8End(view, plainEnd, to) === to)) return undefined;
  }
  const text = decodeUtf8(bytes, view, from, to);
  if (text === undefined) {
    raiseIfInvalid(reader, start, from);
    return reader.mapping && utf8Slice(bytes, from, to);
  }
  if (on.text !== undefined || text.length !== length) raiseText(reader, start, text, length);
  return text;
}

function raiseText(reader: Reader, start: number, text: string, byteLength: number): void {
  if (text.length !== byteLength) reader.raise(reader.on.nonAsciiText, start, text);
  reader.raise(reader.on.text, start, text);
}

/** Judges the content from `from` to the reader's position. */
function raiseIfInvalid(reader: Reader, start: number, from: number): boolean {
  const to = reader.position;
  const validEnd = validUtf8End(reader.view, from, to);
  if (validEnd < to) reader.raise(reader.on.invalidText, start, reader.bytes.subarray(from, to), validEnd - from);
  return validEnd < to;
}

/** Reads a string of indefinite length (RFC 8949 §3.2.3). */
export function readChunks(reader: Reader, start: number, major: number): Uint8Array | string | undefined {
  const { bytes, on } = reader;
  let length = 0;
  let valid = true;
  while (reader.hasMore(0, UNCOUNTED)) {
    const chunk = reader.position++;
    if (chunk >= reader.end) reader.truncated(start);
    const info = bytes[chunk] & 31;
    if (bytes[chunk] >> 5 !== major || info === INDEFINITE) {
      reader.malformed(
        chunk,
        `starts no chunk; a definite ${major === TEXT ? "text" : "byte"} string or a break must follow`,
      );
    }
    const from = skipContent(reader, chunk, info < ONE_BYTE ? info : reader.argument(chunk, info));
    if (major === TEXT && raiseIfInvalid(reader, chunk, from)) valid = false;
    length += reader.position - from;
  }
  if (!(reader.mapping || (major === BYTES ? on.bytes : on.text || on.nonAsciiText))) return undefined;
  const joined = joinChunks(bytes, start, length);
  if (major === BYTES) {
    reader.raise(on.bytes, start, joined);
    return joined;
  }
  const text = utf8Slice(joined, 0, length);
  if (valid) raiseText(reader, start, text, length);
  return text;
}

/** A second pass over the chunks, so that a million small ones need no object each. */
function joinChunks(bytes: Uint8Array, start: number, length: number): Uint8Array {
  const joined = new Uint8Array(length);
  for (let chunk = start + 1, filled = 0; filled < length; ) {
    const from = chunk + headLengthOf(bytes[chunk]);
    chunk = from + argumentAt(bytes, chunk);
    joined.set(bytes.subarray(from, chunk), filled);
    filled += chunk - from;
  }
  return joined;
}
