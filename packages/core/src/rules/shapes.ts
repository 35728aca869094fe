/**
 * Most maps repeat a sequence of text keys. A shape is the start of one such sequence, a node in a tree of them. The work
 * on a key (UTF-8, order, uniqueness, the rules' verdicts) depends only on the keys before it, so it is done once a shape.
 * Each pipeline has its own trees, so no verdict passes from one profile to another. The decoder and the encoder each
 * keep their own notes on the nodes.
 */

/** Larger maps are dictionaries, whose keys seldom come again. */
export const MOST_SHAPE_KEYS = 96;
export const LONGEST_SHAPE_KEY = 64;

/** The budget of a tree, in keys held. */
const MOST_KEYS_HELD = 8192;
/** A full tree refuses this many new keys and is then emptied, so that it follows the data without thrashing. */
const REFUSALS_BEFORE_RESET = 100_000;

class Shape<Kind> {
  followers: Map<unknown, Kind> | undefined = undefined;
  /** The child that followed last time. */
  next: Kind | undefined = undefined;

  constructor(readonly key: string) {}
}

/** Keys that the rules have accepted in this order, with the encoding of the last. */
export class DecoderShape extends Shape<DecoderShape> {
  encoded: number[] = [];
  /** Whether each key has its shortest form, and sorts after the one before it. */
  ascends = true;
  /** The last call in which the key was seen to be no member of `Object.prototype`. */
  assignableIn = 0;
}

/** How to write the properties of an object of one shape: its keys in order, each with its encoding. */
export type EncodingPlan = readonly (KeyWords & { readonly key: string })[];

/** The keys of an object in their own order, with the way to write them once that is known. */
export class EncoderShape extends Shape<EncoderShape> {
  plan: EncodingPlan | undefined = undefined;
}

export class Shapes<Kind extends Shape<Kind>> {
  /** Maps of different sizes often start alike, so each size has its own root, which makes `next` a better guess. */
  private roots: (Kind | undefined)[] = new Array(MOST_SHAPE_KEYS + 1).fill(undefined);
  private held = 0;
  private refusals = 0;

  constructor(private readonly Node: new (key: string) => Kind) {}

  rootFor(size: number): Kind {
    this.roots[size] ??= new this.Node("");
    return this.roots[size];
  }

  /** Counts this many keys against the budget, and tells whether they fit. */
  reserve(keys: number): boolean {
    if (this.held + keys <= MOST_KEYS_HELD) {
      this.held += keys;
      return true;
    }
    if (++this.refusals > REFUSALS_BEFORE_RESET) {
      this.roots.fill(undefined);
      this.held = 0;
      this.refusals = 0;
    }
    return false;
  }

  /** Adds a key after a shape, unless the key is too long, its id is taken, or the tree is full. */
  add(parent: Kind, id: unknown, key: string): Kind | undefined {
    if (key.length > LONGEST_SHAPE_KEY || parent.followers?.has(id) || !this.reserve(1)) return undefined;
    // As a property name the key is interned: it compares by identity, and holds on to no larger string.
    const shape = new this.Node(Object.keys({ [key]: 0 })[0]);
    parent.followers ??= new Map();
    parent.followers.set(id, shape);
    return shape;
  }
}

/** An encoded key as little-endian words, for copying and comparing four bytes at a time. */
export interface KeyWords {
  readonly length: number;
  readonly words: number[];
}

export function toWords(bytes: Uint8Array, from: number, to: number): KeyWords {
  const words: number[] = [];
  for (let index = 0; index < to - from; index++) words[index >> 2] |= bytes[from + index] << (8 * (index & 3));
  return { length: to - from, words };
}
