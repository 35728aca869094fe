/** What a content type, or the `typ` header, says about CBOR. */
import type { FieldType } from "./fields.js";

export type Content = "CWT" | "CBOR" | "CBOR sequence" | "something else";

/** CoAP Content-Formats: cwt, eat+cwt, sd-cwt and kb+cwt. */
const CWT_FORMATS: readonly unknown[] = [61, 263, 293, 294];
/** CoAP Content-Formats that are CBOR: COSE's own, ace+cbor, cbor, SenML, and EAT's bundles and unprotected claims. */
const CBOR_FORMATS: readonly unknown[] = [16, 17, 18, 19, 60, 96, 97, 98, 101, 102, 112, 113, 265, 267, 601];
const SEQUENCE_FORMAT = 63;

/** The content of a media type, by its subtype or by the suffix after its last plus sign. */
const BY_SUFFIX = new Map<string, Content>([
  ["cwt", "CWT"],
  ["sd-cwt", "CWT"],
  ["cbor", "CBOR"],
  ["cose", "CBOR"],
  ["cose-key", "CBOR"],
  ["cose-key-set", "CBOR"],
  ["cbor-seq", "CBOR sequence"],
]);

export function contentOfMediaType(mediaType: unknown): Content | undefined {
  if (mediaType === undefined) return undefined;
  if (typeof mediaType === "string") {
    const essence = mediaType.split(";")[0].trim().toLowerCase();
    const suffix = essence.slice(Math.max(essence.lastIndexOf("/"), essence.lastIndexOf("+")) + 1);
    return BY_SUFFIX.get(suffix) ?? "something else";
  }
  if (CWT_FORMATS.includes(mediaType)) return "CWT";
  if (mediaType === SEQUENCE_FORMAT) return "CBOR sequence";
  return CBOR_FORMATS.includes(mediaType) ? "CBOR" : "something else";
}

function isMediaType(text: string): boolean {
  const slash = text.indexOf("/");
  const [type, subtype] = [text.slice(0, slash), text.slice(slash + 1)];
  const isOneWord = [...type].every((character) => character.trim() !== "");
  return slash > 0 && isOneWord && subtype !== "" && subtype === subtype.trim() && !subtype.includes("\n");
}

export const A_MEDIA_TYPE: FieldType = {
  wanted: 'an unsigned integer, or text like "type/subtype"',
  accepts: (node) =>
    node.type === "text" ? isMediaType(node.value as string) : node.type === "integer" && (node.value as number) >= 0,
};
