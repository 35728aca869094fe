import type { Unordered } from "../model/stand-ins.js";
import { compareItems } from "../wire/bytes.js";
import { ARRAY } from "../wire/head.js";
import { sortKeys } from "../wire/key-order.js";
import type { Writer } from "./encoder.js";
import { type SortedKeys, setKeysAside, takeBack, writeKey } from "./sorted-keys.js";

export function writeUnordered(writer: Writer, { members }: Unordered, depth: number): void {
  const sorted = setKeysAside(writer, members, writer.deeper(depth));
  if (hasTwins(writer, sorted)) writer.fail("unsupported-value", "two members of this set are equal once encoded");
  writer.head(ARRAY, members.length);
  for (const index of sorted.order) writeKey(writer, sorted, index);
  takeBack(writer, sorted);
}

function hasTwins(writer: Writer, { bytes, bounds, order: chosen }: SortedKeys): boolean {
  const order = writer.pipeline.encoding.keys === "bytewise" ? chosen : sortKeys(bytes, bounds, "bytewise");
  for (let turn = 1; turn < order.length; turn++) {
    const [start, end] = [bounds[order[turn]], bounds[order[turn] + 1]];
    if (compareItems(bytes, bounds[order[turn - 1]], start, end - start) === 0) return true;
  }
  return false;
}
