import { copyOfRange } from "../wire/bytes.js";
import { joinChunks } from "../wire/chunks.js";
import { BYTES, INDEFINITE, ONE_BYTE, TEXT } from "../wire/head.js";
import { TOO_MANY_MARKS, toNfc } from "../wire/normalization.js";
import { asciiSlice, decodeText, LONGEST_ASCII_TEST, utf8Slice } from "../wire/text.js";
import { asciiEnd, validUtf8End } from "../wire/utf8.js";
import { type Reader, UNCOUNTED } from "./reader.js";

/** Up to this many bytes, it does not pay to make a view for reading several at a time. */
const SHORT_TEXT = 32;

/** Moves past a string's content, and gives its offset. */
function skipContent(reader: Reader, start: number, length: number): number {
  const from = reader.position;
  if (length > reader.end - from) reader.truncated(start);
  reader.position = from + length;
  return from;
}

export function readBytes(reader: Reader, start: number, length: number): Uint8Array | undefined {
  const from = skipContent(reader, start, length);
  const { mapping, position: to } = reader;
  if (reader.on.bytes) reader.raise(reader.on.bytes, start, reader.viewOf(from, to));
  return mapping && (mapping.copy ? copyOfRange(reader.bytes, from, to) : reader.viewOf(from, to));
}

export function readText(reader: Reader, start: number, length: number): string | undefined {
  const from = skipContent(reader, start, length);
  const { bytes, on, position: to } = reader;
  const isWanted = reader.mapping || reader.inKey;
  const mayBeQuick = on.text === undefined && (!isWanted || length <= LONGEST_ASCII_TEST);
  if (mayBeQuick && isAscii(reader, from, to)) return isWanted ? asciiSlice(reader, from, to) : undefined;
  const text = isWanted || on.text || on.unnormalizedText ? decodeText(reader, from, to) : undefined;
  if (text !== undefined) return judgeText(reader, start, text, reader.isPlain);
  return raiseIfInvalid(reader, start, from) && isWanted ? utf8Slice(bytes, from, to) : undefined;
}

function isAscii(reader: Reader, from: number, to: number): boolean {
  if (to - from > SHORT_TEXT) return asciiEnd(reader.view, from, to) === to;
  const { bytes } = reader;
  let seen = 0;
  for (let index = from; index < to; index++) seen |= bytes[index];
  return seen < 0x80;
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
  if (validEnd < to) reader.raise(reader.on.invalidText, start, reader.viewOf(from, to), validEnd - from);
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
