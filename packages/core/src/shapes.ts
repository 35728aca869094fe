/**
 * Most maps repeat a sequence of text keys. A shape is one such sequence, a node in a tree of them. The work on a
 * key (UTF-8, order, uniqueness, the rules' verdicts) depends only on the keys before it, so it is done once a shape.
 * Each pipeline has its own trees, so no verdict passes from one profile to another.
 */

/** Larger maps are dictionaries, whose keys seldom come again. */
export const MOST_SHAPE_KEYS = 96;
export const LONGEST_SHAPE_KEY = 64;

/** The budget of a tree, in keys held. */
const MOST_KEYS_HELD = 8192;
/** A full tree turns this many keys away and then starts afresh, so that it follows the data without thrashing. */
const REFUSALS_BEFORE_RESET = 100_000;

/** An encoded key as little-endian words, for copying and comparing four bytes at a time. */
export interface KeyWords {
  readonly length: number;
  readonly words: number[];
}

/** How to write the properties of an object of one shape: its encoded keys in order, each with its index in the object. */
export type WritingPlan = readonly (KeyWords & { readonly key: string; readonly index: number })[];

export function toWords(bytes: Uint8Array, from: number, to: number): KeyWords {
  const words: number[] = [];
  for (let index = 0; index < to - from; index++) words[index >> 2] |= bytes[from + index] << (8 * (index & 3));
  return { length: to - from, words };
}

export class Shape {
  followers: Map<string, Shape> | undefined = undefined;
  /** The child that followed last time. */
  next: Shape | undefined = undefined;
  /** When reading: the first key of the last map that stood under this key. */
  inner: Shape | undefined = undefined;
  /** When reading: the last key's encoding. */
  length = 0;
  words: number[] = [];
  plan: WritingPlan | undefined = undefined;

  constructor(
    readonly key: string,
    readonly parent: Shape | undefined,
  ) {}
}

export class Shapes {
  root = new Shape("", undefined);
  private held = 0;
  private refusals = 0;

  /** Takes room for this many keys, if there is any. */
  reserve(keys: number): boolean {
    if (this.held + keys <= MOST_KEYS_HELD) {
      this.held += keys;
      return true;
    }
    if (++this.refusals > REFUSALS_BEFORE_RESET) {
      this.root = new Shape("", undefined);
      this.held = 0;
      this.refusals = 0;
    }
    return false;
  }

  /** Adds a key if it is fit to be held and there is room. Assigning to `__proto__` needs care that shapes do not take. */
  add(parent: Shape, key: string): Shape | undefined {
    if (key.length > LONGEST_SHAPE_KEY || key === "__proto__" || !this.reserve(1)) return undefined;
    // As a property name the key is interned: it compares by identity, and holds on to no larger string.
    const shape = new Shape(Object.keys({ [key]: 0 })[0], parent);
    parent.followers ??= new Map();
    parent.followers.set(shape.key, shape);
    return shape;
  }
}
