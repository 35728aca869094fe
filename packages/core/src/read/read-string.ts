import { joinChunks } from "../wire/chunks.js";
import { BYTES, INDEFINITE, ONE_BYTE, TEXT } from "../wire/head.js";
import { TOO_MANY_MARKS, toNfc } from "../wire/normalization.js";
import { decodeText, latin1Slice, utf8Slice } from "../wire/text.js";
import { asciiEnd, validUtf8End } from "../wire/utf8.js";
import { type Reader, UNCOUNTED } from "./reader.js";

/** One call into the platform serves all the ASCII strings in this many bytes. A kept string may keep its window alive. */
const WINDOW = 384;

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
  if (reader.on.bytes) reader.raise(reader.on.bytes, start, bytes.subarray(from, to));
  return mapping && (mapping.copy ? bytes.slice(from, to) : bytes.subarray(from, to));
}

export function readText(reader: Reader, start: number, length: number): string | undefined {
  const from = skipContent(reader, start, length);
  const { bytes, view, on, position: to } = reader;
  const isWanted = reader.mapping || reader.inKey;
  if (asciiEnd(view, from, to) === to && !on.text) return isWanted ? cutAscii(reader, from, to) : undefined;
  const text = isWanted || on.text || on.unnormalizedText ? decodeText(reader, from, to) : undefined;
  if (text !== undefined) return judgeText(reader, start, text, reader.isPlain);
  return raiseIfInvalid(reader, start, from) && isWanted ? utf8Slice(bytes, from, to) : undefined;
}

/** For ASCII, Latin-1 and UTF-8 agree. */
function cutAscii(reader: Reader, from: number, to: number): string {
  const { bytes } = reader;
  if (to - reader.windowStart > reader.window.length) {
    if (to - from > WINDOW / 3) return utf8Slice(bytes, from, to);
    reader.windowStart = from;
    reader.window = latin1Slice(bytes, from, Math.min(from + WINDOW, reader.end));
  }
  return reader.window.slice(from - reader.windowStart, to - reader.windowStart);
}

function judgeText(reader: Reader, start: number, text: string, isPlain = false): string {
  const { on } = reader;
  const normal = on.unnormalizedText && !isPlain ? toNfc(text) : text;
  if (normal === undefined) reader.stop("limit", start, reader.position - start, TOO_MANY_MARKS);
  if (normal !== text) reader.raise(on.unnormalizedText, start, text, normal);
  reader.raise(on.text, start, text);
  return text;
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
  let valid = true;
  while (reader.hasMore(0, UNCOUNTED)) {
    const chunk = reader.position++;
    if (chunk >= reader.end) reader.truncated(start);
    const info = bytes[chunk] & 31;
    if (bytes[chunk] >> 5 !== major || info === INDEFINITE) {
      reader.malformed(chunk, "must be a break, or start a definite string of the same type");
    }
    const from = skipContent(reader, chunk, info < ONE_BYTE ? info : reader.readArgument(chunk, info));
    if (major === TEXT && raiseIfInvalid(reader, chunk, from)) valid = false;
  }
  if (!(reader.mapping || on.bytes || on.text || on.unnormalizedText)) return undefined;
  const joined = joinChunks(bytes, start, reader.position);
  if (major !== BYTES) return valid ? judgeText(reader, start, utf8Slice(joined)) : utf8Slice(joined);
  reader.raise(on.bytes, start, joined);
  return joined;
}
