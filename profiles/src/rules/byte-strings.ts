import { type CborItem, headLengthOf, INDEFINITE, RawItem } from "@cbor-profiles/core";

/** A test on the bytes from one offset up to another. */
export type RangeTest = (bytes: Uint8Array, from: number, to: number) => boolean;

/** Whether an item is a byte string that passes a test. It is tested in place, since a view costs more than a short test. */
export function holdsBytes(item: CborItem, test: RangeTest): boolean {
  if (item.type !== "bytes") return false;
  if (item instanceof RawItem && (item.source[item.start] & 31) !== INDEFINITE)
    return test(item.source, item.start + headLengthOf(item.source[item.start]), item.end);
  const payload = item.payload as Uint8Array;
  return test(payload, 0, payload.length);
}
