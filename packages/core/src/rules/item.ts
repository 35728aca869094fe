import type { ItemType } from "../wire/head.js";
/** One item as it was received. It reads from the input's memory, so leave that unchanged while it is in use. */
export interface CborItem {
  /** The offset of the item's first byte. */
  readonly start: number;
  /** What the item is. A bignum is a `tag`. */
  readonly type: ItemType;
  /** The offset after the item's last byte. */
  readonly end: number;
  /** The item's original encoding, as a view of the input. */
  readonly bytes: Uint8Array;
  /** The bytes inside a byte or text string: a view, or a copy where chunks had to be joined. */
  readonly payload: Uint8Array | undefined;
  /** The item as `decode` gives it with `exact`. */
  readonly value: unknown;
  /** A short name for the item, fit for a message. */
  toString(): string;
}
