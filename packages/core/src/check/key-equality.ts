/** The one answer to whether two map keys are equal, for the rules, for decoded maps, for the tree and for `diff`. */

import { Float, nanBitsOf } from "../model/float.js";
import type { KeyEquality } from "../rules/pipeline.js";
import { viewOfRange } from "../wire/bytes.js";
import type { FloatWidth } from "../wire/float-bits.js";
import { BYTES, exactArgumentAt, headLengthOf, integerAt, isBignumTag, typeOf } from "../wire/head.js";
import { endOfItem, ItemScanner } from "../wire/item-scanner.js";
import { bignumAt, payloadAt } from "../wire/payload.js";
import { latin1Slice } from "../wire/text.js";

/** Engines hash long strings by their length alone, so long names are numbered piece by piece. */
const PIECE = 4096;

/** Names items so that two get one name exactly when they are equal as keys. Names from different instances cannot be compared. */
export class KeyNames {
  private readonly serials = new Map<string, number>();
  /** Compound items already named, so that a key inside a key is not walked again for each map around it. */
  private readonly named = new Map<number, [name: string, end: number, bytes: Uint8Array]>();

  constructor(private readonly equality: KeyEquality = "value") {}

  /** The item at `start` is well-formed. */
  of(bytes: Uint8Array, start: number): string {
    const leaf = this.leafName(bytes, start);
    if (leaf !== undefined) return leaf.length > PIECE ? this.numbered(leaf) : leaf;
    let parts: string[] = [];
    const open: [at: number, siblings: string[]][] = [];
    new ItemScanner(start).advance(bytes, {
      enter: (at) => {
        const known = this.named.get(at);
        if (known?.[2] === bytes) {
          parts.push(known[0]);
          return known[1];
        }
        const name = this.leafName(bytes, at);
        if (name !== undefined) {
          parts.push(this.numbered(name));
          return endOfItem(bytes, at);
        }
        open.push([at, parts]);
        parts = [];
        return undefined;
      },
      leave: (end) => {
        const [at, siblings] = open.pop() as (typeof open)[0];
        const type = typeOf(bytes[at]);
        const isExact = this.equality === "bytes";
        if (type === "map" && !isExact)
          parts = parts.flatMap((key, index) => (index & 1 ? [] : key + parts[index + 1])).sort();
        const kind = isExact ? `${bytes[at]} ` : type;
        const name = this.numbered(`(${kind}${type === "tag" ? exactArgumentAt(bytes, at) : ""}${parts.join("")}`);
        this.named.set(at, [name, end, bytes]);
        siblings.push(name);
        parts = siblings;
      },
    });
    return parts[0];
  }

  /** A short stand-in for a name. Each piece is numbered together with the number of all before it. */
  numbered(name: string): string {
    let number = "";
    for (let at = 0; at < name.length; at += PIECE) {
      const piece = `${number}:${name.slice(at, at + PIECE)}`;
      if (!this.serials.has(piece)) this.serials.set(piece, this.serials.size);
      number = `#${this.serials.get(piece)}`;
    }
    return number;
  }

  /** The first letter of a type, then the value. Arrays, maps and tags but bignums have no such name. */
  private leafName(bytes: Uint8Array, start: number): string | undefined {
    const type = typeOf(bytes[start]);
    const contentStart = start + headLengthOf(bytes[start]);
    if (type === "array" || type === "map") return undefined;
    if (this.equality === "bytes")
      return type === "tag" ? undefined : `=${latin1Of(viewOfRange(bytes, start, endOfItem(bytes, start)))}`;
    if (type === "bytes" || type === "text") return type[0] + latin1Of(payloadAt(bytes, start));
    const argument = exactArgumentAt(bytes, start);
    if (type === "simple") return `s${argument}`;
    if (type === "integer") return `i${integerAt(bytes, start).toString(16)}`;
    if (type === "float") {
      const float = Float.fromBits(BigInt(argument), (8 * (contentStart - start - 1)) as FloatWidth);
      if (this.equality === "content" && Object.is(float.value, -0)) return "f-0";
      // Both zeros print as 0. NaNs differ by sign and payload (RFC 8949 erratum 8589).
      return `f${float.value} ${nanBitsOf(float)}`;
    }
    const isBignum = this.equality === "value" && isBignumTag(argument) && bytes[contentStart] >> 5 === BYTES;
    const value = isBignum ? bignumAt(bytes, argument, contentStart) : undefined;
    return value === undefined ? undefined : `i${value.toString(16)}`;
  }
}

/** For finding a key in a map that someone else wrote, where heads, chunks and the order inside a key never count. */
export function lookupEquality(equality: KeyEquality = "value"): KeyEquality {
  return equality === "bytes" ? "content" : equality;
}

function latin1Of(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += PIECE) text += latin1Slice(bytes, at, Math.min(at + PIECE, bytes.length));
  return text;
}
