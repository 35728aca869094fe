import type { KeyEquality, Pipeline } from "../rules/pipeline.js";
import { compareItems } from "../wire/bytes.js";
import { hasOneForm } from "../wire/head.js";
import { endOfItem } from "../wire/item-scanner.js";
import type { Reporter } from "./events.js";
import { KeyNames } from "./key-equality.js";
import { addToFilter, emptyFilter, type KeyFilter } from "./key-filter.js";
import { RawItem } from "./raw-item.js";

/** A key that the filter cannot rule out is compared with all before it. After this many in one map, keys go into a `Map` by their `KeyNames`. */
const MOST_SEARCHES = 24;

/** In place of an offset, for a key that equals no earlier one. */
export const NEW_KEY = -1;

/** An outermost map borrows this stack and leaves it for the next. One that fails or outgrows it is not passed on. */
let spareStack: number[] | undefined;
const SPARE_SLOTS = 128;
const NO_STACK: number[] = [];

/** The state of a map once a key is out of order, or is no integer or string in its shortest form. */
interface UnorderedMap {
  /** Where its keys start on the stack. */
  readonly base: number;
  /** The nearest such map around it. */
  readonly outer: UnorderedMap | undefined;
  readonly filter: KeyFilter;
  /** The keys before this one have gone through the filter. */
  filtered: number;
  /** It drops to 0 once a key is not in its shortest form, since equal keys may then differ in their bytes. */
  searchesLeft: number;
  /** By name, the offset of each distinct key before `named`. */
  starts: Map<string, number> | undefined;
  named: number;
  /** The last key that raised events. It knows its end, which would otherwise be sought again for each key around it. */
  last: RawItem | undefined;
}

/**
 * The keys of the maps that are being read, and the events that they raise. An integer or a string in its shortest form
 * equals no other such item, so for as long as those ascend, one comparison with the key before settles everything.
 */
export class OpenMaps {
  /** For each open map, the `base` of the one around it and then the offsets of its keys. */
  private stack = NO_STACK;
  private top = 0;
  /** Where the keys of the innermost map start on the stack. */
  private base = 0;
  /** The innermost of the open maps whose keys have failed to ascend. */
  private unordered: UnorderedMap | undefined = undefined;
  private names: Partial<Record<KeyEquality, KeyNames>> | undefined = undefined;

  constructor(
    private bytes: Uint8Array,
    private readonly reporter: Reporter,
  ) {}

  /** Goes on in a longer copy of the same bytes. */
  moveTo(bytes: Uint8Array): void {
    this.bytes = bytes;
  }

  open(): void {
    if (this.top === 0) {
      this.stack = spareStack ?? new Array<number>(SPARE_SLOTS);
      spareStack = undefined;
    }
    this.stack[this.top++] = this.base;
    this.base = this.top;
  }

  close(): void {
    if (this.unordered !== undefined && this.unordered.base === this.base) this.unordered = this.unordered.outer;
    this.top = this.base - 1;
    this.base = this.stack[this.top];
    if (this.top === 0 && this.stack.length === SPARE_SLOTS) spareStack = this.stack;
  }

  /** The offset of a key of the innermost map. */
  startOf(index: number): number {
    return this.stack[this.base + index];
  }

  /** Notes a key that is known to raise no event. Unless it ascends, call `markUnordered` before the next `addKey`. */
  addAcceptedKey(start: number): void {
    this.stack[this.top++] = start;
  }

  /** Whether the keys of the innermost map ascend, each in its one form. */
  allAscend(): boolean {
    return this.unordered === undefined || this.unordered.base !== this.base;
  }

  markUnordered(): UnorderedMap {
    const { base, unordered: outer } = this;
    if (outer?.base === base) return outer;
    this.unordered = {
      base,
      outer,
      filter: emptyFilter(),
      filtered: base,
      searchesLeft: MOST_SEARCHES,
      starts: undefined,
      named: base,
      last: undefined,
    };
    return this.unordered;
  }

  /** Raises the events of the next key of the innermost map, and gives the offset of the first key that equals it. */
  addKey(pipeline: Pipeline, start: number, end: number): number {
    const { bytes, stack, top } = this;
    stack[top] = start;
    this.top = top + 1;
    // Most keys differ from the one before in their first byte, which holds a short length.
    const isInOrder =
      this.allAscend() &&
      hasOneForm(bytes, start) &&
      (top === this.base ||
        (bytes[stack[top - 1]] - bytes[start] || compareItems(bytes, stack[top - 1], start, end - start)) < 0);
    if (!isInOrder) return this.addUnorderedKey(this.markUnordered(), pipeline, start, end);
    if (pipeline.watchesEveryKey === true && !this.isKnownAccepted(pipeline, start))
      this.raise(pipeline, new RawItem(bytes, start, end, pipeline.valueAt), undefined, false);
    return NEW_KEY;
  }

  private addUnorderedKey(map: UnorderedMap, pipeline: Pipeline, start: number, end: number): number {
    const { bytes, top } = this;
    if (map.filtered < top - 1) this.filterEarlierKeys(map);
    map.filtered = top;
    if (!hasOneForm(bytes, start)) map.searchesLeft = 0;
    const isNew = map.searchesLeft > 0 && addToFilter(map.filter, bytes, start, end);
    const earlier = isNew ? NEW_KEY : this.startOfEqual(map, pipeline.keyEquality, end - start);
    if (pipeline.watchesEveryKey === true || pipeline.on.descendingKey !== undefined || earlier !== NEW_KEY) {
      const { last } = map;
      map.last = new RawItem(bytes, start, end, pipeline.valueAt);
      this.raise(pipeline, map.last, last, earlier !== NEW_KEY);
    }
    return earlier;
  }

  /** Adds the keys that have not gone through the filter, because they ascended or were known to be accepted. */
  private filterEarlierKeys(map: UnorderedMap): void {
    const { bytes, stack, top } = this;
    for (let slot = map.filtered; slot < top - 1; slot++) {
      const start = stack[slot];
      if (hasOneForm(bytes, start)) addToFilter(map.filter, bytes, start, endOfItem(bytes, start));
      else map.searchesLeft = 0;
    }
  }

  /** Some rules accept all keys of one type that ascend in their shortest form, and need not be asked about those. */
  private isKnownAccepted({ acceptsAscending }: Pipeline, start: number): boolean {
    const { bytes, top } = this;
    const major = bytes[start] >> 5;
    return acceptsAscending[major] && (top === this.base + 1 || bytes[this.stack[top - 2]] >> 5 === major);
  }

  private raise({ on, valueAt }: Pipeline, key: RawItem, last: RawItem | undefined, isRepeat: boolean): void {
    const { bytes, reporter, top } = this;
    const { start, end } = key;
    reporter.raise(on.key, start, key);
    if (top === this.base + 1 || (isRepeat && reporter.raise(on.duplicateKey, start, key))) return;
    const previousStart = this.stack[top - 2];
    const descends = compareItems(bytes, previousStart, start, end - start) > 0;
    if (on.adjacentKeys === undefined && !descends) return;
    const previous = new RawItem(bytes, previousStart, last?.start === previousStart ? last.end : undefined, valueAt);
    reporter.raise(on.adjacentKeys, start, key, previous);
    if (descends) reporter.raise(on.descendingKey, start, key, previous);
  }

  /** The offset of the first key that equals the one that was added last. */
  private startOfEqual(map: UnorderedMap, equality: KeyEquality, length: number): number {
    const { bytes, stack, base } = this;
    const last = this.top - 1;
    if (last === base) return NEW_KEY;
    if (map.searchesLeft === 0) return this.startOfEqualName(map, equality);
    map.searchesLeft--;
    let slot = base;
    while (slot < last && compareItems(bytes, stack[slot], stack[last], length) !== 0) slot++;
    return slot < last ? stack[slot] : NEW_KEY;
  }

  private startOfEqualName(map: UnorderedMap, equality: KeyEquality): number {
    const { bytes, stack, top } = this;
    this.names ??= {};
    this.names[equality] ??= new KeyNames(equality);
    map.starts ??= new Map();
    let earlier: number | undefined;
    for (; map.named < top; map.named++) {
      const name = this.names[equality].of(bytes, stack[map.named]);
      earlier = map.starts.get(name);
      if (earlier === undefined) map.starts.set(name, stack[map.named]);
    }
    return earlier ?? NEW_KEY;
  }
}
