/** Data URIs (RFC 2397) and percent-encoding (RFC 3986 §2.1). */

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

/**
 * A fallback for text that no other form fits. Text with spaces or quotes is not from a URL, which would have encoded
 * them.
 */
export function unwrapPercentEncoding(pasted: string): Unwrapped | undefined {
  const text = pasted.trim();
  const isEncoded = /%[\da-f]{2}/i.test(text) && !/[^!-~]|["{}<>]/.test(text);
  if (!isEncoded) return undefined;
  const bytes = percentDecoded(text);
  // A result that is printable ASCII is treated as text, even if its bytes are also CBOR.
  const isText = bytes.every((byte) => byte >= 0x20 && byte < 0x7f);
  return { layer: "percent-encoding", content: isText ? utf8Slice(bytes) : bytes };
}

/** `decodeURIComponent` cannot be used, because it decodes only UTF-8 and CBOR is binary. */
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
