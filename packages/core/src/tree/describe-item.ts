import { counted } from "../model/quote.js";
import type { CborNode } from "./node.js";

/** Says what was found, as in "an array of 3 items" or `the text "a"`. */
export function describeItem(node: CborNode): string {
  const { type } = node;
  if (type === "array") return `an array of ${counted(node.argument ?? node.children.length, "item")}`;
  if (type === "map") return `a map of ${counted(node.argument ?? node.children.length / 2, "pair")}`;
  if (type === "bytes") return `a byte string of ${counted((node.payload as Uint8Array).length, "byte")}`;
  if (type === "tag") return `an item with tag ${node.tag}`;
  return type === "simple" ? `${node}` : `the ${type} ${node}`;
}
