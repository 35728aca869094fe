import { compareItems } from "../wire/bytes.js";
import { hasOneForm, TEXT } from "../wire/head.js";
import { KeyIdentities, latin1Of } from "./key-identity.js";
import { RawItem } from "./raw-item.js";
import type { Reader } from "./reader.js";

/** Up to this many keys, comparing each with all before it is cheaper than naming them. */
const FEW_KEYS = 12;

/**
 * Whether the key that was just read raises no event, given that none before it did: keys that have one form each and
 * ascend are distinct and in order.
 */
export function isUsualKey(reader: Reader, base: number): boolean {
  const { bytes, keyStarts, keyCount } = reader;
  const start = keyStarts[keyCount - 1];
  if (reader.pipeline.watchesKeys || reader.metOtherForm || bytes[start] >> 5 > TEXT) return false;
  return keyCount === base + 1 || compareItems(bytes, keyStarts[keyCount - 2], start, reader.position - start) < 0;
}

/** The plain way to watch the keys of one map, which start at `base` on the reader's stack. It can join at any key. */
export class KeyLedger {
  /** How many keys on the stack are accounted for. */
  private counted: number;
  private allHaveOneForm = true;
  private allAscend = true;
  private names: Set<string> | undefined = undefined;
  private lastEnd: number | undefined = undefined;

  constructor(
    private readonly reader: Reader,
    private readonly base: number,
  ) {
    this.counted = base;
  }

  /** Raises the events about the key that was just read. */
  judge(): void {
    const { reader, base } = this;
    const { bytes, on, keyStarts, keyCount, position: end } = reader;
    const start = keyStarts[keyCount - 1];
    if (start > reader.cutoff) return;
    const previousEnd = this.counted + 1 === keyCount ? this.lastEnd : undefined;
    this.lastEnd = end;
    let order = 0;
    let repeats = false;
    for (; this.counted < keyCount; this.counted++) {
      const at = keyStarts[this.counted];
      order = this.counted > base ? compareItems(bytes, keyStarts[this.counted - 1], at, end - at) : -1;
      this.allAscend &&= order < 0;
      this.allHaveOneForm &&= hasOneForm(bytes, at);
      repeats = on.duplicateKey !== undefined && this.repeats(at, end);
    }
    if (order < 0 && !repeats && !reader.pipeline.watchesKeys) return;
    const key = new RawItem(bytes, start, end);
    reader.raise(on.key, start, key);
    if (keyCount === base + 1 || (repeats && reader.raise(on.duplicateKey, start, key))) return;
    const previous = new RawItem(bytes, keyStarts[keyCount - 2], previousEnd);
    reader.raise(on.adjacentKeys, start, key, previous);
    if (order > 0) reader.raise(on.descendingKey, start, key, previous);
  }

  private repeats(start: number, end: number): boolean {
    const { reader, base, counted } = this;
    const { bytes, keyStarts } = reader;
    if (this.allHaveOneForm && this.allAscend) return false;
    if (this.allHaveOneForm && counted - base <= FEW_KEYS) {
      let index = base;
      while (index < counted && compareItems(bytes, keyStarts[index], start, end - start) !== 0) index++;
      return index < counted;
    }
    reader.identities ??= new KeyIdentities();
    const { identities } = reader;
    const nameOf = (at: number): string =>
      reader.pipeline.comparesKeyBytes
        ? identities.numbered(latin1Of(new RawItem(bytes, at).bytes))
        : identities.of(bytes, at);
    this.names ??= new Set(keyStarts.slice(base, counted).map(nameOf));
    return this.names.size === this.names.add(nameOf(start)).size;
  }
}
