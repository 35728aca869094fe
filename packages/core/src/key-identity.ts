import { fromHex, toHex } from "./bytes.js";
import { bitsToNumber, type FloatWidth, resizeNan } from "./float-bits.js";
import {
  argumentAt,
  exactArgumentAt,
  headLengthOf,
  INDEFINITE,
  integerAt,
  isBignumTag,
  POSITIVE_BIGNUM,
  typeOf,
} from "./head.js";
import { Outline } from "./outline.js";

/** Engines hash long strings by their length alone, so long names are numbered piece by piece. */
const LONGEST_NAME = 4096;

interface OpenItem {
  readonly start: number;
  readonly parts: string[];
}

/**
 * Names items so that two get one name exactly when they are equal as keys (RFC 8949 §5.6.1), with bignums equal to
 * the integers of their value. Names from different instances cannot be compared.
 */
export class KeyIdentities {
  private readonly numbered = new Map<string, string>();
  /** Compound keys already named, so that a key inside a key is not walked again for each map around it. */
  private readonly named = new Map<number, { bytes: Uint8Array; name: string; end: number }>();

  /** The item at `start` is well-formed. */
  of(bytes: Uint8Array, start: number): string {
    if (isLeaf(bytes[start])) return this.shortened(leafName(bytes, start));
    const open: OpenItem[] = [{ start: -1, parts: [] }];
    const outline = new Outline(start);
    outline.advance(bytes, {
      enter: (at) => {
        const known = this.named.get(at);
        if (known?.bytes !== bytes) return void open.push({ start: at, parts: [] });
        open[open.length - 1].parts.push(known.name);
        return known.end;
      },
      leave: () => {
        const item = open.pop() as OpenItem;
        const name = isLeaf(bytes[item.start]) ? leafName(bytes, item.start) : this.compoundName(bytes, item);
        open[open.length - 1].parts.push(name);
      },
    });
    const [name] = open[0].parts;
    this.named.set(start, { bytes, name, end: outline.position });
    return this.shortened(name);
  }

  private compoundName(bytes: Uint8Array, { start, parts }: OpenItem): string {
    const type = typeOf(bytes[start]);
    if (type === "bytes" || type === "text") return type[0] + parts.map((chunk) => chunk.slice(1)).join("");
    let members = parts.map((part) => this.number(this.shortened(part)));
    if (type === "map") members = members.flatMap((key, index) => (index & 1 ? [] : key + members[index + 1])).sort();
    const tag = type === "tag" ? exactArgumentAt(bytes, start) : "";
    if (isBignumTag(tag) && parts[0][0] === "b") {
      const magnitude = parts[0].slice(1).replace(/^\0+/, "");
      if (magnitude.length > 8) return `n${tag}${magnitude}`;
      const digits = toHex(Uint8Array.from(magnitude, (byte) => byte.charCodeAt(0))).padStart(16, "0");
      return leafName(fromHex((tag === POSITIVE_BIGNUM ? "1b" : "3b") + digits), 0);
    }
    return this.number(this.shortened(`(${type}${tag}${members.join("")}`));
  }

  private shortened(name: string): string {
    if (name.length <= LONGEST_NAME) return name;
    let pieces = "+";
    for (let at = 0; at < name.length; at += LONGEST_NAME) pieces += this.number(name.slice(at, at + LONGEST_NAME));
    return this.shortened(pieces);
  }

  private number(name: string): string {
    let number = this.numbered.get(name);
    if (number === undefined) {
      number = `#${this.numbered.size}`;
      this.numbered.set(name, number);
    }
    return number;
  }
}

function isLeaf(first: number): boolean {
  return (first < 0x80 || first >= 0xe0) && (first & 31) !== INDEFINITE;
}

/** The first letter of the item's type, then its value. */
function leafName(bytes: Uint8Array, start: number): string {
  const type = typeOf(bytes[start]);
  const headLength = headLengthOf(bytes[start]);
  if (type === "integer") return `i${integerAt(bytes, start)}`;
  if (type === "simple") return `s${argumentAt(bytes, start)}`;
  if (type === "float") {
    const width = ((headLength - 1) * 8) as FloatWidth;
    const bits = BigInt(exactArgumentAt(bytes, start));
    const value = bitsToNumber(bits, width);
    // Both zeros print as 0, and a NaN's sign does not count.
    return Number.isNaN(value) ? `fNaN${BigInt.asUintN(52, resizeNan(bits, width, 64))}` : `f${value}`;
  }
  const end = start + headLength + argumentAt(bytes, start);
  let name = type[0];
  for (let at = start + headLength; at < end; at += LONGEST_NAME) {
    name += String.fromCharCode.apply(
      null,
      bytes.subarray(at, Math.min(end, at + LONGEST_NAME)) as unknown as number[],
    );
  }
  return name;
}
