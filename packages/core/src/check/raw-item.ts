import { requireIntact } from "../model/bytes-like.js";
import { formatKey } from "../model/format.js";
import type { ValueReader } from "../rules/pipeline.js";
import type { CborItem } from "../rules/rule.js";
import { type OwnedBytes, viewOfRange } from "../wire/bytes.js";
import { type ItemType, typeOf } from "../wire/head.js";
import { endOfItem } from "../wire/item-scanner.js";
import { payloadAt } from "../wire/payload.js";

const LARGEST_NAMED = 4096;

/** The item at an offset. Its parts are worked out when they are asked for. */
export class RawItem implements CborItem {
  readonly start: number;
  /** @internal */
  readonly source: Uint8Array;
  /** @internal */
  knownEnd: number | undefined;
  /** @internal */
  private readonly valueAt: ValueReader;

  /** @internal The item at `start` is well-formed. */
  constructor(source: Uint8Array, start: number, end: number | undefined, valueAt: ValueReader) {
    this.start = start;
    this.source = source;
    this.knownEnd = end;
    this.valueAt = valueAt;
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
    const { type } = this;
    return type === "bytes" || type === "text" ? payloadAt(this.source, this.start, this.knownEnd) : undefined;
  }

  get value(): unknown {
    requireIntact(this.source, this.knownEnd ?? 0);
    return this.valueAt(this.source, this.start);
  }

  toString(): string {
    const { type } = this;
    if (this.end - this.start > LARGEST_NAMED) return `(long ${type})`;
    return type === "array" ? "[…]" : type === "map" ? "{…}" : formatKey(this.value);
  }
}
