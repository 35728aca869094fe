/** Extracts the bytes that one item of a JSON or CBOR document holds. */
import type { CborNode } from "@cbor-profiles/cbor";
import { EMBEDDED_ITEM, EMBEDDED_SEQUENCE, fromHex } from "@cbor-profiles/core";
import { isPlainHex } from "../forms/hex.js";
import { type InputOptions, isWellFormed, type Reading } from "../forms/reading.js";
import { readBase64 } from "../forms/text-forms.js";
import type { Budget } from "../wrappers/compression.js";
import { readUnwrapped, uncompressed, unwrapMarked } from "../wrappers/recognize.js";
import { unwrapPercentEncoding } from "../wrappers/urls.js";

/** Shorter text is too often valid base64 by chance, so it counts as base64 only if it is padded or decodes to CBOR. */
const SURELY_BASE64 = 20;

/** The bytes in a byte string, in text that spells some, or in a `Buffer` or `Uint8Array` that went through JSON. */
export function contentOf(item: CborNode, options: InputOptions, budget: Budget): Reading | undefined {
  const node = item.tag === EMBEDDED_ITEM || item.tag === EMBEDDED_SEQUENCE ? item.children[0] : item;
  const inner = { sequence: options.sequence, maxDepth: options.maxDepth };
  if (node.type === "text") {
    const text = node.value as string;
    const unwrapped = unwrapMarked(text, budget);
    if (unwrapped) return readUnwrapped(unwrapped, inner, budget);
    const spelled = decodeHexOrBase64(text.trim(), options.sequence);
    if (spelled) return uncompressed(spelled, inner, budget);
    const encoded = unwrapPercentEncoding(text);
    return encoded && /^[\w%+/=.~-]+$/.test(text) ? readUnwrapped(encoded, inner, budget) : undefined;
  }
  const bytes = node.type === "bytes" ? node.payload : bytesInObject(node);
  return (
    bytes && uncompressed({ form: node.type === "bytes" ? "a byte string" : "a list of bytes", bytes }, inner, budget)
  );
}

function decodeHexOrBase64(text: string, sequence: boolean | undefined): Reading | undefined {
  const digits = text.replace(/^0x|\s/gi, "");
  const hex = isPlainHex(digits) ? { form: "hex", bytes: fromHex(digits) } : undefined;
  if (hex && isWellFormed(hex.bytes, sequence)) return hex;
  const base64 = text === "" ? undefined : readBase64(text);
  if (base64 && isWellFormed(base64.bytes, sequence)) return base64;
  return hex ?? (text.length >= SURELY_BASE64 || text.endsWith("=") ? base64 : undefined);
}

/** The items of an array or the values of a map whose keys count from "0", if all of them are numbers from 0 to 255. */
export function bytesInList(list: CborNode): Uint8Array | undefined {
  const bytes = new Uint8Array(list.end - list.start);
  let length = 0;
  for (let member = list.after(undefined); member; member = list.after(member)) {
    if (list.type === "map" && `${member}` !== `"${length}"`) return undefined;
    if (list.type === "map") member = list.after(member) as CborNode;
    const value = member.type === "integer" ? Number(member.value) : -1;
    if (value < 0 || value > 255) return undefined;
    bytes[length++] = value;
  }
  return length > 0 ? bytes.slice(0, length) : undefined;
}

/** `{"type": "Buffer", "data": [162, …]}` or `{"0": 162, …}`. */
function bytesInObject(node: CborNode): Uint8Array | undefined {
  const first = node.type === "map" ? node.after(undefined) : undefined;
  if (first?.type !== "text" || (first.value !== "0" && first.value !== "type")) return undefined;
  if (first.value === "0") return bytesInList(node);
  const [, kind, name, list] = Number(node.argument) === 2 ? node.members() : [];
  return `${kind}${name}` === '"Buffer""data"' && list.type === "array" ? bytesInList(list) : undefined;
}
