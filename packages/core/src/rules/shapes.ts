/**
 * Most maps repeat a sequence of text keys. A shape is one such sequence, a node in a tree of them. The work on a
 * key (UTF-8, order, uniqueness, the rules' verdicts) depends only on the keys before it, so it is done once a shape.
 * Each pipeline has its own trees, so no verdict passes from one profile to another. The reader and the writer each
 * keep their own notes on the nodes.
 */

/** Larger maps are dictionaries, whose keys seldom come again. */
export const MOST_SHAPE_KEYS = 96;
export const LONGEST_SHAPE_KEY = 64;

/** The budget of a tree, in keys held. */
const MOST_KEYS_HELD = 8192;
/** A full tree turns this many keys away and then starts afresh, so that it follows the data without thrashing. */
const REFUSALS_BEFORE_RESET = 100_000;

export class Shape<Kind> {
  followers: Map<string, Kind> | undefined = undefined;
  /** The child that followed last time. */
  next: Kind | undefined = undefined;

  constructor(
    readonly key: string,
    readonly parent: Kind | undefined,
  ) {}
}

export class Shapes<Kind extends Shape<Kind>> {
  root: Kind;
  private held = 0;
  private refusals = 0;

  constructor(private readonly Node: new (key: string, parent: Kind | undefined) => Kind) {
    this.root = new Node("", undefined);
  }

  /** Takes room for this many keys, if there is any. */
  reserve(keys: number): boolean {
    if (this.held + keys <= MOST_KEYS_HELD) {
      this.held += keys;
      return true;
    }
    if (++this.refusals > REFUSALS_BEFORE_RESET) {
      this.root = new this.Node("", undefined);
      this.held = 0;
      this.refusals = 0;
    }
    return false;
  }

  /** Adds a key if it is fit to be held and there is room. Assigning to `__proto__` needs care that shapes do not take. */
  add(parent: Kind, key: string): Kind | undefined {
    if (key.length > LONGEST_SHAPE_KEY || key === "__proto__" || !this.reserve(1)) return undefined;
    // As a property name the key is interned: it compares by identity, and holds on to no larger string.
    const shape = new this.Node(Object.keys({ [key]: 0 })[0], parent);
    parent.followers ??= new Map();
    parent.followers.set(shape.key, shape);
    return shape;
  }
}
