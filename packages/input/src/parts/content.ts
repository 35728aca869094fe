/** The bytes that one item of a wrapper stands for. */
import type { CborNode } from "@cbor-profiles/cbor";
import { EMBEDDED_ITEM, EMBEDDED_SEQUENCE, fromHex } from "@cbor-profiles/core";
import { isPlainHex } from "../forms/hex.js";
import { type InputOptions, isWellFormed, type Reading } from "../forms/reading.js";
import { readBase64 } from "../forms/text-forms.js";
import type { Allowance } from "../wrappers/compression.js";
import { readUnwrapped, uncompressed } from "../wrappers/recognize.js";
import { unwrapPercentEncoding } from "../wrappers/urls.js";
import { unwrapMarked } from "../wrappers/wrapper.js";

/** Shorter text is base64 by chance too often, and counts only if it gives CBOR. */
const SURELY_BASE64 = 20;

/** The bytes in a byte string, in text that spells some, or in a `Buffer` or `Uint8Array` that went through JSON. */
export function contentOf(item: CborNode, options: InputOptions, allowance: Allowance): Reading | undefined {
  const node = item.tag === EMBEDDED_ITEM || item.tag === EMBEDDED_SEQUENCE ? item.children[0] : item;
  const inner = { sequence: options.sequence, maxDepth: options.maxDepth };
  if (node.type === "text") {
    const text = node.value as string;
    const unwrapped = unwrapMarked(text, allowance);
    if (unwrapped) return readUnwrapped(unwrapped, inner, allowance);
    const spelled = spelledIn(text.trim(), options.sequence);
    if (spelled) return uncompressed(spelled, inner, allowance);
    const encoded = unwrapPercentEncoding(text);
    return encoded && /^[\w%+/=.~-]+$/.test(text) ? readUnwrapped(encoded, inner, allowance) : undefined;
  }
  const bytes = node.type === "bytes" ? node.payload : bytesInObject(node);
  return (
    bytes &&
    uncompressed({ form: node.type === "bytes" ? "a byte string" : "a list of bytes", bytes }, inner, allowance)
  );
}

function spelledIn(text: string, sequence: boolean | undefined): Reading | undefined {
  const digits = text.replace(/^0x|\s/gi, "");
  const hex = isPlainHex(digits) ? { form: "hex", bytes: fromHex(digits) } : undefined;
  if (hex && isWellFormed(hex.bytes, sequence)) return hex;
  const base64 = text === "" ? undefined : readBase64(text);
  if (base64 && isWellFormed(base64.bytes, sequence)) return base64;
  return hex ?? (text.length >= SURELY_BASE64 || text.endsWith("=") ? base64 : undefined);
}

/** The members of an array, if all of them are numbers from 0 to 255. */
export function bytesInList(members: readonly CborNode[]): Uint8Array | undefined {
  const isByte = (member: CborNode): boolean =>
    member.type === "integer" && member.value === (Number(member.value) & 255);
  return members.length > 0 && members.every(isByte)
    ? Uint8Array.from(members, ({ value }) => value as number)
    : undefined;
}

/** `{"type": "Buffer", "data": [162, …]}` or `{"0": 162, …}`. */
function bytesInObject(node: CborNode): Uint8Array | undefined {
  const first = node.type === "map" ? node.after(undefined) : undefined;
  if (first?.type !== "text" || (first.value !== "0" && first.value !== "type")) return undefined;
  const members = node.members();
  if (first.value === "type") {
    const isBuffer =
      members.length === 4 && `${members[1]}${members[2]}` === '"Buffer""data"' && members[3].type === "array";
    return isBuffer ? bytesInList(members[3].members()) : undefined;
  }
  const isCounted = members.every((member, index) => index % 2 === 1 || `${member}` === `"${index / 2}"`);
  return isCounted ? bytesInList(members.filter((_, index) => index % 2 === 1)) : undefined;
}
