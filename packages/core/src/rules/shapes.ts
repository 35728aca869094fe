/**
 * Most maps repeat a list of text keys. The work on those keys (UTF-8, order, uniqueness, the rules' verdicts) is done once
 * for each list and remembered here. Each pipeline has its own caches, so no verdict passes from one profile to another.
 */

/** Larger maps are dictionaries, whose keys seldom come again. */
export const MOST_SHAPE_KEYS = 96;
export const LONGEST_SHAPE_KEY = 64;

const MOST_KEYS_HELD = 8192;
/** A full cache refuses this many additions and is then emptied, so that it follows the data without thrashing. */
const REFUSALS_BEFORE_RESET = 100_000;

/** The start of a list of keys that the decoder has met and the rules have accepted. Shapes form a tree. */
export class Shape {
  /** The shapes that have one more key, by its hash. */
  followers: Map<number, Shape> | undefined = undefined;
  /** The follower that came last time. */
  next: Shape | undefined = undefined;
  /** The last call in which the key was seen to be no member of `Object.prototype`. */
  assignableIn = 0;

  constructor(
    /** The last key of the list. */
    readonly key = "",
    readonly encoded: readonly number[] = [],
    /** Whether each key of the list has its shortest form, and sorts after the one before it. */
    readonly ascends = true,
  ) {}
}

/** How the encoder writes an object that has some list of keys. */
export interface Plan {
  readonly keys: readonly string[];
  readonly first: Step | undefined;
}

/** Up to sixteen bytes of the sorted keys, as four words. Where they end a key, the value of that key follows. */
export interface Step {
  readonly word0: number;
  readonly word1: number;
  readonly word2: number;
  readonly word3: number;
  readonly length: number;
  readonly key: string | undefined;
  readonly next: Step | undefined;
}

/** The plans for one number of keys. */
export class Plans {
  last: Plan | undefined = undefined;
  readonly byLastKey: Map<string | undefined, Plan[]> = new Map<string | undefined, Plan[]>();
}

/** Holds an entry for each size of map, since maps of different sizes often start alike. All entries share one budget. */
export class KeyCache<Entry> {
  private readonly bySize: (Entry | undefined)[] = new Array(MOST_SHAPE_KEYS + 1).fill(undefined);
  private held = 0;
  private refusals = 0;

  constructor(private readonly Kind: new () => Entry) {}

  forSize(size: number): Entry {
    this.bySize[size] ??= new this.Kind();
    return this.bySize[size];
  }

  /** Counts this many keys against the budget, and tells whether they fit. */
  reserve(keys: number): boolean {
    if (this.held + keys <= MOST_KEYS_HELD) {
      this.held += keys;
      return true;
    }
    if (++this.refusals > REFUSALS_BEFORE_RESET) {
      this.bySize.fill(undefined);
      this.held = 0;
      this.refusals = 0;
    }
    return false;
  }
}
