/** Tells COSE from ordinary arrays and maps, in a document where nothing says what to expect. */
import { CborError, type CborNode, type Path } from "@cbor-profiles/cbor";
import { describeItem, isOneItem, MAP } from "@cbor-profiles/core";
import { ALGORITHMS } from "./algorithms.js";
import { BYTES_OR_NULL, valueUnder } from "./fields.js";
import { ALG } from "./header-types.js";
import { algorithmOf, CWT_TAG, hasMessageShape, isTaggedMessage } from "./identify.js";
import { KTY } from "./key.js";
import { EC2, KEY_TYPES, OKP } from "./key-types.js";
import { type WalkPosition, walkDocument } from "./walk.js";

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

/** Whether a map has a registered key type, and key material under the labels of that type. */
function looksLikeKey(map: CborNode): boolean {
  const kty = valueUnder(map, KTY);
  if (kty?.type !== "integer" || !KEY_TYPES.has(kty.value)) return false;
  const first = valueUnder(map, -1);
  if (kty.value !== OKP && kty.value !== EC2) return first?.type === "bytes";
  return first?.type === "integer" && [-2, -3, -4].some((label) => valueUnder(map, label)?.type === "bytes");
}

/** Whether an array has the fields of a message, and an algorithm that is protected or registered. */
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
    // Three fields are a message only with a cipher. With another algorithm, they are a signer or a recipient.
    if (!fourth && purpose !== undefined) return purpose === "content encryption";
    return found.isProtected || (purpose !== undefined && serializesNoneOrMap(array.children[0]));
  };
  return isWhole && (qualifies(array) || qualifies(firstMember));
}

/** Says why an array that was evidently meant to be a signed or MACed message is not one. Real libraries make both mistakes. */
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

/** The paths to the first `maxPaths` messages and keys that lie in no other. The search stops silently at a limit. */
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
