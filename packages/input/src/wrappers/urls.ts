/** What URLs do to data: RFC 2397 and RFC 3986 §2.1. */

import { fromBase64 } from "@cbor-profiles/cbor/internal";
import { lastOf, quote, toUtf8, utf8Slice } from "@cbor-profiles/core";
import { InputError, type Unwrapped } from "../forms/reading.js";

const PERCENT = 0x25;

export function unwrapDataUri(text: string): Unwrapped | undefined {
  if (!/^data:/i.test(text)) return undefined;
  const comma = text.indexOf(",");
  if (comma < 0) throw new InputError("this data: URI is damaged: it has no comma before its data");
  const [mediaType, ...parameters] = text.slice("data:".length, comma).toLowerCase().split(";");
  const decoded = percentDecoded(text.slice(comma + 1));
  const isBase64 = lastOf(parameters)?.trim() === "base64";
  const bytes = isBase64 ? fromBase64(utf8Slice(decoded, 0, decoded.length).replace(/\s/g, "")) : decoded;
  if (bytes === undefined)
    throw new InputError("this data: URI is damaged: check the letters, the length and the padding of its base64");
  const layer = isBase64 ? "a data: URI in base64" : "a data: URI";
  return /cbor|cose|cwt/.test(mediaType) ? { layer, cbor: bytes } : { layer, content: bytes };
}

/** For text that reads in no other way. Spaces and quotes would have been encoded, had it come from a URL. */
export function unwrapPercentEncoding(pasted: string): Unwrapped | undefined {
  const text = pasted.trim();
  const isEncoded = /%[\da-f]{2}/i.test(text) && !/[^!-~]|["{}<>]/.test(text);
  if (!isEncoded) return undefined;
  const bytes = percentDecoded(text);
  // What unescapes to printable text is that text, whatever its letters would mean as binary.
  const isText = bytes.every((byte) => byte >= 0x20 && byte < 0x7f);
  return { layer: "percent-encoding", content: isText ? utf8Slice(bytes) : bytes };
}

/** `decodeURIComponent` gives only text, and CBOR is none. */
function percentDecoded(text: string): Uint8Array {
  const stray = text.search(/%(?![\da-f]{2})/i);
  if (stray >= 0)
    throw new InputError(
      `this percent-encoding is damaged: ${quote(text.slice(stray, stray + 3))} is not % and two hex digits`,
    );
  const bytes = toUtf8(text);
  const decoded = new Uint8Array(bytes.length);
  let length = 0;
  for (let at = 0; at < bytes.length; at += bytes[at] === PERCENT ? 3 : 1) {
    const isEscape = bytes[at] === PERCENT;
    decoded[length++] = isEscape ? Number.parseInt(String.fromCharCode(bytes[at + 1], bytes[at + 2]), 16) : bytes[at];
  }
  return decoded.subarray(0, length);
}
