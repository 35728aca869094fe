import { compareItems } from "./bytes.js";
import { ARRAY } from "./head.js";
import { sortKeys } from "./key-order.js";
import type { SelfWriting } from "./write-instance.js";
import { setKeysAside, writeKey } from "./write-map.js";
import type { Writer } from "./writer.js";

/** An array whose order means nothing: it is sorted as keys are, and no two members may be written alike. */
export class Unordered implements SelfWriting {
  constructor(private readonly members: readonly unknown[]) {}

  writeCborProfilesItem(writer: Writer, depth: number): void {
    const sorted = setKeysAside(writer, this.members, writer.deeper(depth));
    const { bytes, bounds } = sorted;
    const hasTwins = sortKeys(bytes, bounds, "bytewise").some(
      (index, turn, order) =>
        turn > 0 && !compareItems(bytes, bounds[order[turn - 1]], bounds[index], bounds[index + 1] - bounds[index]),
    );
    if (hasTwins) writer.fail("unsupported-value", "two members of this set are equal once encoded");
    writer.head(ARRAY, sorted.order.length);
    for (const index of sorted.order) writeKey(writer, sorted, index);
  }
}
