/**
 * Most maps repeat a sequence of text keys. A shape is one such sequence, a node in a tree of them. The work on a
 * key (UTF-8, order, uniqueness, the rules' verdicts) depends only on the keys before it, so it is done once a shape.
 * Each pipeline has its own trees, so no verdict passes from one profile to another. The reader and the writer each
 * keep their own notes on the nodes.
 */
import type { Pipeline } from "./pipeline.js";

/** Larger maps are dictionaries, whose keys seldom come again. */
export const MOST_SHAPE_KEYS = 96;
export const LONGEST_SHAPE_KEY = 64;

/** The budget of a tree, in keys held. */
const MOST_KEYS_HELD = 8192;
/** A full tree turns this many keys away and then starts afresh, so that it follows the data without thrashing. */
const REFUSALS_BEFORE_RESET = 100_000;

export class Shape<Kind> {
  followers: Map<unknown, Kind> | undefined = undefined;
  /** The child that followed last time. */
  next: Kind | undefined = undefined;

  constructor(readonly key: string) {}
}

/** Gives the tree of each pipeline, made on first use. */
export function shapeTrees<Kind extends Shape<Kind>>(
  Node: new (key: string) => Kind,
): (pipeline: Pipeline) => Shapes<Kind> {
  const trees = new WeakMap<Pipeline, Shapes<Kind>>();
  return (pipeline) => {
    if (!trees.has(pipeline)) trees.set(pipeline, new Shapes(Node));
    return trees.get(pipeline) as Shapes<Kind>;
  };
}

export class Shapes<Kind extends Shape<Kind>> {
  root: Kind;
  private held = 0;
  private refusals = 0;

  constructor(private readonly Node: new (key: string) => Kind) {
    this.root = new Node("");
  }

  /** Takes room for this many keys, if there is any. */
  reserve(keys: number): boolean {
    if (this.held + keys <= MOST_KEYS_HELD) {
      this.held += keys;
      return true;
    }
    if (++this.refusals > REFUSALS_BEFORE_RESET) {
      this.root = new this.Node("");
      this.held = 0;
      this.refusals = 0;
    }
    return false;
  }

  /** Adds a key under an id that is still free, if it is fit to be held and there is room. */
  add(parent: Kind, id: unknown, key: string, notes?: Partial<Kind>): Kind | undefined {
    if (key.length > LONGEST_SHAPE_KEY || parent.followers?.has(id) || !this.reserve(1)) return undefined;
    // As a property name the key is interned: it compares by identity, and holds on to no larger string.
    const shape = Object.assign(new this.Node(Object.keys({ [key]: 0 })[0]), notes);
    parent.followers ??= new Map();
    parent.followers.set(id, shape);
    return shape;
  }
}
