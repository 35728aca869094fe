/**
 * Simplifies a type for an item whose major type is known. Most choices then have one option, and most types need no
 * further check.
 */

import type { Definitions } from "./definitions.js";
import { optionsOf } from "./discriminants.js";
import type { Type } from "./syntax.js";

/** Stands for a type that accepts every item of the major type. */
export const EVERY_ITEM = null;

type Narrowed = Type | typeof EVERY_ITEM;

export class Narrowing {
  /** By type, and then by major type. */
  private readonly known = new Map<Type, Narrowed[]>();

  constructor(
    private readonly definitions: Definitions,
    /** A `.feature` accepts all that its target does, so it is skipped unless features are being captured. */
    private readonly keepsFeatures: boolean,
  ) {}

  of(written: Type, major: number): Narrowed {
    let byMajor = this.known.get(written);
    if (byMajor === undefined) {
      byMajor = new Array(8);
      this.known.set(written, byMajor);
    }
    if (byMajor[major] === undefined) byMajor[major] = this.find(this.definitions.resolve(written), major);
    return byMajor[major];
  }

  private find(type: Type, major: number): Narrowed {
    if (type.kind === "any") return EVERY_ITEM;
    if (type.kind === "major") return type.major === major && type.argument === undefined ? EVERY_ITEM : type;
    if (type.kind === "control")
      return type.operator === "feature" && !this.keepsFeatures ? this.of(type.target, major) : type;
    const options = type.kind === "choice" ? optionsOf(type, major, this.definitions).all : [];
    return options.length === 1 ? this.of(options[0], major) : type;
  }
}

const narrowings = new WeakMap<Definitions, [Narrowing, Narrowing]>();

export function narrowingFor(definitions: Definitions, keepsFeatures: boolean): Narrowing {
  if (!narrowings.has(definitions))
    narrowings.set(definitions, [new Narrowing(definitions, false), new Narrowing(definitions, true)]);
  return (narrowings.get(definitions) as Narrowing[])[Number(keepsFeatures)];
}
