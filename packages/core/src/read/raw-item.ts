import { requireIntact } from "../model/bytes-like.js";
import { formatKey } from "../model/wording.js";
import type { CborItem } from "../rules/item.js";
import { type OwnedBytes, viewOfRange } from "../wire/bytes.js";
import { joinChunks } from "../wire/chunks.js";
import { argumentAt, headLengthOf, INDEFINITE, type ItemType, typeOf } from "../wire/head.js";
import { endOfItem } from "../wire/outline.js";
import { exactValueAt } from "./values.js";

const LARGEST_NAMED = 4096;

/** The item at an offset. Its parts are worked out when they are asked for. */
export class RawItem implements CborItem {
  readonly start: number;
  /** @internal */
  readonly source: Uint8Array;
  /** @internal */
  knownEnd: number | undefined;

  /** @internal The item at `start` is well-formed. */
  constructor(source: Uint8Array, start: number, end?: number) {
    this.start = start;
    this.source = source;
    this.knownEnd = end;
  }

  /** @internal The first byte. An item can outlive its input, which must not then read as zeros. */
  get first(): number {
    requireIntact(this.source, this.knownEnd ?? 0);
    return this.source[this.start];
  }

  get type(): ItemType {
    return typeOf(this.first);
  }

  get end(): number {
    this.knownEnd ??= endOfItem(this.source, this.start);
    return this.knownEnd;
  }

  get bytes(): OwnedBytes {
    return viewOfRange(this.source, this.start, this.end);
  }

  get payload(): OwnedBytes | undefined {
    const { source, start, type } = this;
    if (type !== "bytes" && type !== "text") return undefined;
    if ((source[start] & 31) === INDEFINITE) return joinChunks(source, start, this.end);
    const from = start + headLengthOf(source[start]);
    return viewOfRange(source, from, from + argumentAt(source, start));
  }

  get value(): unknown {
    requireIntact(this.source, this.knownEnd ?? 0);
    return exactValueAt(this.source, this.start);
  }

  toString(): string {
    const { type } = this;
    if (this.end - this.start > LARGEST_NAMED) return `(long ${type})`;
    return type === "array" ? "[…]" : type === "map" ? "{…}" : formatKey(this.value);
  }
}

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
