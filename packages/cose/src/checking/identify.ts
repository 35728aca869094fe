import { argumentAt, CborNode, headLengthOf, isOneItem, MAP, SELF_DESCRIBED, TAG } from "@cbor-profiles/core";
import { ALGORITHMS, type Purpose } from "./algorithms.js";
import { A_LABEL, isNull, isNumeral, valueUnder } from "./fields.js";
import { ALG, COUNTERSIGNATURE_TAG } from "./header-types.js";
import { KEY_ID, KTY } from "./key.js";
import type { CoseType } from "./result.js";

export const CWT_TAG = 61;

const TYPES_BY_TAG = new Map<unknown, CoseType>([
  [18, "sign1"],
  [98, "sign"],
  [17, "mac0"],
  [97, "mac"],
  [16, "encrypt0"],
  [96, "encrypt"],
]);

/** The range in which the registered labels of key parameters lie. */
const KEY_LABELS = { from: -12, to: 5 };

export interface Identity {
  /** The item inside all tags. */
  readonly body: CborNode;
  /** The types that its tag or shape allows: none, one, or two. */
  readonly types: readonly CoseType[];
  /** What is wrong with its tags. */
  readonly problem?: { readonly node: CborNode; readonly message: string; readonly spec: string };
}

export function withoutSelfDescription(node: CborNode): CborNode {
  return node.tag === SELF_DESCRIBED ? node.children[0] : node;
}

function isMessageTag(tag: unknown): boolean {
  return tag === CWT_TAG || tag === COUNTERSIGNATURE_TAG || TYPES_BY_TAG.has(tag);
}

export function isTaggedMessage({ tag }: CborNode): boolean {
  return isMessageTag(tag);
}

/** Whether an array begins with two header buckets, and has as many fields as a message. */
export function hasMessageShape(node: CborNode): boolean {
  if (node.type !== "array" || (node.argument ?? 0) > 5 || node.after(undefined)?.type !== "bytes") return false;
  const { children } = node;
  return children.length >= 3 && children.length <= 5 && children[1].type === "map";
}

export function beginsAsMessage(bytes: Uint8Array): boolean {
  if (bytes.length === 0) return false;
  if (bytes[0] >> 5 === TAG) return bytes.length > headLengthOf(bytes[0]) && isMessageTag(argumentAt(bytes, 0));
  return isOneItem(bytes) && hasMessageShape(new CborNode(bytes, 0));
}

/** Tells a structure's type by its tag, else by what the caller says, else by its shape. */
export function identify(root: CborNode, given?: CoseType): Identity {
  const outer = withoutSelfDescription(root);
  const node = outer.tag === CWT_TAG ? outer.children[0] : outer;
  const tagged = TYPES_BY_TAG.get(node.tag);
  if (tagged) {
    const body = node.children[0];
    if (given === undefined || given === tagged) return { body, types: [tagged] };
    const message = `tag ${node.tag} marks this as ${tagged}, but ${given} was expected`;
    return { body, types: [tagged], problem: { node, message, spec: "RFC 9052 §2" } };
  }
  const types = node.type === "tag" ? [] : given ? [given] : typesByShape(node);
  if (node === outer || types.length === 0) return { body: node, types };
  return {
    body: node,
    types,
    problem: { node, message: "tag 61 must stand before one of the COSE tags", spec: "RFC 8392 §6" },
  };
}

function typesByShape(node: CborNode): CoseType[] {
  if (node.type === "map") return couldBeKey(node) ? ["key"] : [];
  if (node.type !== "array") return [];
  const { children } = node;
  if (children[0]?.type === "map") return couldBeKey(children[0]) ? ["key-set"] : [];
  if (children[0]?.type !== "bytes") return [];
  if (children.length !== 4) return children.length === 3 ? ["encrypt0"] : children.length === 5 ? ["mac"] : [];
  if (children[3].type !== "array") return ["sign1", "mac0"];
  // Only a recipient can have a fourth field, or null in its third.
  const hasRecipient = children[3].children.some(
    ({ children: fields }) => fields.length === 4 || (fields.length === 3 && isNull(fields[2])),
  );
  return hasRecipient ? ["encrypt"] : ["sign", "encrypt"];
}

/** Whether a map was probably meant to be a key, even if it is a faulty one. */
function couldBeKey(map: CborNode): boolean {
  const labels = map.entries.map(([key]) => (A_LABEL.accepts(key) ? key.value : undefined));
  const numbers = labels.map((label) => (typeof label === "number" || isNumeral(label) ? Number(label) : Number.NaN));
  const isOwn = (number: number): boolean => number !== 0 && number >= KEY_LABELS.from && number <= KEY_LABELS.to;
  const hasParameter = numbers.some((number) => number < 0 && isOwn(number));
  const kty = valueUnder(map, KTY);
  if (kty) return kty.type === "integer" || hasParameter;
  return hasParameter || (valueUnder(map, KEY_ID)?.type === "bytes" && numbers.every(isOwn));
}

/** The `alg` of an array that begins with two header buckets, and whether it is protected. */
export function algorithmOf(layer: CborNode | undefined): { alg: unknown; isProtected: boolean } | undefined {
  if (layer === undefined || !hasMessageShape(layer)) return undefined;
  const [serialized, unprotected] = layer.children;
  const bytes = serialized.payload as Uint8Array;
  const signed = bytes[0] >> 5 === MAP && isOneItem(bytes) ? valueUnder(new CborNode(bytes, 0), ALG) : undefined;
  const alg = signed ?? valueUnder(unprotected, ALG);
  return alg && A_LABEL.accepts(alg) ? { alg: alg.value, isProtected: signed !== undefined } : undefined;
}

/** Whether the message's own protected header names a cipher, in which case it cannot be a signed message. */
export function isSurelyEncrypted(body: CborNode): boolean {
  const found = algorithmOf(body);
  return found?.isProtected === true && ALGORITHMS.get(found.alg)?.purpose === "content encryption";
}

/** The type of a structure. If its shape fits two types, an algorithm decides, and a protected one takes precedence. */
export function typeIn({ body, types }: Identity): CoseType | undefined {
  if (types.length < 2) return types[0];
  const layers = types[0] === "sign1" ? [body] : [body, body.children[3].children[0]];
  const candidates = layers.map(algorithmOf).flatMap((found, level) => {
    const type = TYPES_BY_PURPOSE[level].get(ALGORITHMS.get(found?.alg)?.purpose);
    return found && type && types.includes(type) ? [{ type, isProtected: found.isProtected }] : [];
  });
  return (candidates.find(({ isProtected }) => isProtected) ?? candidates[0])?.type;
}

/** The type that an algorithm implies: at index 0 for the message's own, and at 1 for that of its first signer or recipient. */
const TYPES_BY_PURPOSE = [
  new Map<Purpose | undefined, CoseType>([
    ["signature", "sign1"],
    ["MAC", "mac0"],
    ["content encryption", "encrypt"],
  ]),
  new Map<Purpose | undefined, CoseType>([
    ["signature", "sign"],
    ["key distribution", "encrypt"],
  ]),
];
