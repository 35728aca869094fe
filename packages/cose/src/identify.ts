import type { CborNode } from "@cbor-profiles/cbor";
import { describeItem } from "@cbor-profiles/core";
import { isNull } from "./fields.js";
import type { CoseType } from "./result.js";

export const CWT_TAG = 61;
const SELF_DESCRIBED = 55799;

const TYPES_BY_TAG = new Map<unknown, CoseType>([
  [18, "sign1"],
  [98, "sign"],
  [17, "mac0"],
  [97, "mac"],
  [16, "encrypt0"],
  [96, "encrypt"],
]);

export interface Identity {
  /** The item inside all tags. */
  readonly body: CborNode;
  /** The types that it can be: none, one, or two where the shape fits both. */
  readonly types: readonly CoseType[];
  /** What is wrong with its tags or its shape. */
  readonly problem?: { readonly node: CborNode; readonly message: string; readonly spec: string };
}

export function withoutSelfDescription(node: CborNode): CborNode {
  return node.tag === SELF_DESCRIBED ? node.children[0] : node;
}

export function isTaggedMessage({ tag }: CborNode): boolean {
  return tag === CWT_TAG || TYPES_BY_TAG.has(tag);
}

/** Tells a structure's type by its tag, else by what the caller says, else by its shape. */
export function identify(root: CborNode, given: CoseType | undefined): Identity {
  const outer = withoutSelfDescription(root);
  const node = outer.tag === CWT_TAG ? outer.children[0] : outer;
  const tagged = TYPES_BY_TAG.get(node.tag);
  const problem = (message: string, spec = "RFC 9052 §2"): Identity["problem"] => ({ node, message, spec });
  if (tagged) {
    const conflict =
      given && given !== tagged
        ? problem(`tag ${node.tag} marks this as ${tagged}, but ${given} was expected`)
        : undefined;
    return { body: node.children[0], types: [tagged], problem: conflict };
  }
  const types = node.type === "tag" ? [] : given ? [given] : typesByShape(node);
  if (types.length === 0) {
    const expected =
      "a COSE message (tag 16, 17, 18, 96, 97 or 98, or an array of 3 to 5 items), a key (a map) or a key set";
    return { body: node, types, problem: problem(`expected ${expected}, found ${describeItem(node)}`) };
  }
  return {
    body: node,
    types,
    problem: node === outer ? undefined : problem("tag 61 must stand before one of the COSE tags", "RFC 8392 §6"),
  };
}

function typesByShape({ type, children }: CborNode): CoseType[] {
  if (type === "map") return ["key"];
  if (type !== "array") return [];
  if (children[0]?.type === "map") return ["key-set"];
  if (children[0]?.type !== "bytes") return [];
  if (children.length !== 4) return children.length === 3 ? ["encrypt0"] : children.length === 5 ? ["mac"] : [];
  if (children[3].type !== "array") return ["sign1", "mac0"];
  // Only a recipient can have a fourth field, or null in its third.
  const hasRecipient = children[3].children.some(
    ({ children: fields }) => fields.length === 4 || (fields.length === 3 && isNull(fields[2])),
  );
  return hasRecipient ? ["encrypt"] : ["sign", "encrypt"];
}
