/** Tells COSE from ordinary arrays and maps, where nothing says what to expect. */
import { CborError, type CborNode, type Path } from "@cbor-profiles/cbor";
import { describeItem, formatPath, isOneItem, MAP } from "@cbor-profiles/core";
import { ALGORITHMS } from "./algorithms.js";
import { BYTES_OR_NULL, valueUnder } from "./fields.js";
import { ALG } from "./header-types.js";
import { algorithmOf, CWT_TAG, hasMessageShape, isTaggedMessage } from "./identify.js";
import { KTY } from "./key.js";
import { EC2, KEY_TYPES, OKP } from "./key-types.js";
import type { NestedDocument } from "./nested-document.js";
import { type WalkPosition, walkDocument } from "./walk.js";

export const MAY_BE_CLAIMS = "which may be the claims set of a CWT";

const PATHS_SHOWN = 4;
const KEYS_SHOWN = 4;

/** Documents that are often taken for COSE, by a key that only they have. */
const KNOWN_DOCUMENTS = new Map<unknown, string>([
  ["documents", "an mdoc response"],
  ["issuerSigned", "an mdoc"],
  ["issuerAuth", "the issuer-signed part of an mdoc"],
  ["authData", "a WebAuthn attestation object"],
]);
const KNOWN_TAGS = new Map<unknown, string>([
  [107, "a SUIT envelope"],
  [601, "an unprotected CWT claims set, which is checked as a CWT"],
  [602, "an EAT bundle"],
]);

export function looksLikeCose(node: CborNode, { isCredentialKey }: Pick<WalkPosition, "isCredentialKey">): boolean {
  if (node.type === "map") return looksLikeKey(node) || (isCredentialKey && valueUnder(node, KTY) !== undefined);
  if (node.type === "array") return looksLikeUntaggedMessage(node);
  if (!isTaggedMessage(node)) return false;
  const [content] = node.children;
  if (node.tag === CWT_TAG && content.type === "tag") return isTaggedMessage(content);
  if (content.type !== "array") return false;
  const [first, second] = content.children;
  return first?.type === "bytes" || second?.type === "map";
}

/** A registered type, with key material under the labels of that type. */
function looksLikeKey(map: CborNode): boolean {
  const kty = valueUnder(map, KTY);
  if (kty?.type !== "integer" || !KEY_TYPES.has(kty.value)) return false;
  const first = valueUnder(map, -1);
  if (kty.value !== OKP && kty.value !== EC2) return first?.type === "bytes";
  return first?.type === "integer" && [-2, -3, -4].some((label) => valueUnder(map, label)?.type === "bytes");
}

/** The fields of a message, and an algorithm that is protected or registered. */
function looksLikeUntaggedMessage(array: CborNode): boolean {
  if (!hasMessageShape(array)) return false;
  const [, , content, fourth, fifth] = array.children;
  if (!BYTES_OR_NULL.accepts(content)) return false;
  const firstMember = (fifth ?? fourth)?.type === "array" ? (fifth ?? fourth).after(undefined) : undefined;
  const hasMembers = firstMember !== undefined && hasMessageShape(firstMember);
  const isWhole = fifth ? fourth.type === "bytes" && hasMembers : !fourth || fourth.type === "bytes" || hasMembers;
  const qualifies = (layer: CborNode | undefined): boolean => {
    const found = algorithmOf(layer);
    if (found === undefined) return false;
    const purpose = ALGORITHMS.get(found.alg)?.purpose;
    // With another algorithm, three fields are a signer or a recipient, which is no message.
    if (!fourth && purpose !== undefined) return purpose === "content encryption";
    return found.isProtected || (purpose !== undefined && serializesNoneOrMap(array.children[0]));
  };
  return isWhole && (qualifies(array) || qualifies(firstMember));
}

/** What keeps an array from being the signed or MACed message that it evidently was meant for. Libraries write both slips. */
export function nearMissIn(array: CborNode): string | undefined {
  if (array.type !== "array" || (array.argument ?? 4) !== 4 || array.children.length !== 4) return undefined;
  const [header, unprotected, payload, signature] = array.children;
  if (unprotected.type !== "map" || signature.type !== "bytes") return undefined;
  const alg = valueUnder(header.type === "map" ? header : header.open(), ALG);
  const purpose = alg?.type === "integer" ? ALGORITHMS.get(alg.value)?.purpose : undefined;
  if (purpose !== "signature" && purpose !== "MAC") return undefined;
  if (header.type === "map") return "its protected header is a map, where a byte string must hold that map";
  return BYTES_OR_NULL.accepts(payload)
    ? undefined
    : `its payload is ${describeItem(payload)}, where a byte string must stand`;
}

function serializesNoneOrMap(serialized: CborNode): boolean {
  const bytes = serialized.payload as Uint8Array;
  return bytes.length === 0 || (bytes[0] >> 5 === MAP && isOneItem(bytes));
}

/** The paths to the first few outermost messages and keys, of those that lie within the limits. */
export function whereCoseLies(root: CborNode, maxDepth: number, maxPaths: number): Path[] {
  const paths: Path[] = [];
  let lastMatchEnd = 0;
  try {
    walkDocument(root, maxDepth, (node, position) => {
      const { offsetMap } = position;
      if (
        paths.length === maxPaths ||
        offsetMap.outerOffset(node.start) < lastMatchEnd ||
        !looksLikeCose(node, position)
      )
        return;
      paths.push(position.path());
      lastMatchEnd = offsetMap.outerOffset(node.end - 1) + 1;
    });
  } catch (error) {
    if (!(error instanceof CborError)) throw error;
  }
  return paths;
}

/** The message for an item that is no COSE structure. */
export function notCoseMessage(node: CborNode, doc: NestedDocument): string {
  const expected = "a COSE message (tag 16, 17, 18, 96, 97 or 98, or an array of 3 to 5 items), a key or a key set";
  // Further in, many such items can lie within each other, and each search would cover the next.
  const { depth } = doc.nesting;
  const isOutermost = depth === 0 && node.start === 0;
  const paths = isOutermost ? whereCoseLies(node, doc.context.settings.maxDepth, PATHS_SHOWN + 1) : [];
  const listed =
    paths.slice(0, PATHS_SHOWN).map(formatPath).join(", ") + (paths.length > PATHS_SHOWN ? " and more" : "");
  const inside = paths.length > 0 ? `; COSE lies inside it, at ${listed}, where findCose checks it` : "";
  return `expected ${expected}, found ${describeNonCose(node)}${inside}`;
}

function describeNonCose(node: CborNode): string {
  if (node.type !== "map")
    return KNOWN_TAGS.has(node.tag) ? `${KNOWN_TAGS.get(node.tag)} (tag ${node.tag})` : describeItem(node);
  const keys = node.entries.map(([key]) => key);
  const known = keys.map((key) => key.type === "text" && KNOWN_DOCUMENTS.get(key.value)).find(Boolean);
  if (known) return known;
  const isClaims = valueUnder(node, 1)?.type === "text" || valueUnder(node, 4)?.type === "integer";
  const listed =
    keys.length > 0
      ? `, with the keys ${keys.slice(0, KEYS_SHOWN).join(", ")}${keys.length > KEYS_SHOWN ? ", …" : ""}`
      : "";
  return `${describeItem(node)}${listed}${isClaims ? `, ${MAY_BE_CLAIMS}` : ""}`;
}
