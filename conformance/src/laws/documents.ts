/**
 * Documents in which the features meet: references, records, bignums, embedded CBOR and tag 201, inside one another and
 * in keys. A document is made once and can be spelled many times. This shares no code with the codec.
 */
import { type Dice, pick } from "../generate.js";

export type Document =
  /** Encodings that some profile takes for one value. The first is the usual one. */
  | { readonly kind: "leaf"; readonly spellings: readonly string[] }
  | { readonly kind: "array" | "map" | "embedded"; readonly members: readonly Document[] }
  | { readonly kind: "tag"; readonly tag: number; readonly content: Document };

const leaf = (spellings: string): Document => ({ kind: "leaf", spellings: spellings.split(" ") });
const tagged = (tag: number, content: Document): Document => ({ kind: "tag", tag, content });
const arrayOf = (...members: Document[]): Document => ({ kind: "array", members });

const TEXTS = [
  "6161 780161 7f6161ff",
  "6162",
  "65616c696365 7f62616c63696365ff",
  "65626f626279 7805626f626279",
  "62c3a9 6365cc81",
  `7818${"78".repeat(24)}`,
].map(leaf);

const INDEXES = ["00 1800", "01 190001"].map(leaf);

const LEAVES = [
  ...TEXTS,
  ...[
    "00 1800 c240 c24100 f90000 f98000",
    "01 1801 c24101 c2420001 c25f4101ff f93c00 fa3f800000",
    "20 3800 c34100 f9bc00",
    "f93e00 fa3fc00000 fb3ff8000000000000",
    "f97e00 fa7fc00000 f97e01 f9fe00",
    "1b8000000000000000 c2488000000000000000 fa5f000000",
    "3b8000000000000000 c3488000000000000000",
    "c249010000000000000000 c24a00010000000000000000 fa5f800000",
    // A bignum whose bytes happen to be CBOR.
    "c24a81480102030405060708",
    "43010203 5f4101420203ff",
    "c100 c1f90000",
    "f5",
    "f6",
    "f7",
  ].map(leaf),
];

const [STRING_NAMESPACE, STRING_REFERENCE, SHAREABLE, SHARED_REFERENCE] = [256, 25, 28, 29];
const [RECORD_DEFINITIONS, INLINE_RECORD, FIRST_RECORD] = [57342, 57343, 57344];
const RECORD_ID = leaf("19e000");
const TAGS = [STRING_NAMESPACE, SHAREABLE, SHAREABLE, 296, 201, 201, 258, 259, 55799, 1000];

export function makeDocument(roll: Dice): Document {
  const hasReferences = roll(2) === 0;
  const some = (count: number, depth: number): Document[] => Array.from({ length: count }, () => item(depth));
  const names = (): Document => arrayOf(pick(roll, TEXTS), pick(roll, TEXTS));
  const inlineRecord = (depth: number): Document =>
    tagged(INLINE_RECORD, arrayOf(RECORD_ID, names(), ...some(2, depth)));

  function reference(depth: number): Document {
    const kind = roll(8);
    if (kind < 5) return tagged(kind < 3 ? STRING_REFERENCE : SHARED_REFERENCE, pick(roll, INDEXES));
    if (kind === 5) return tagged(FIRST_RECORD, arrayOf(...some(1 + roll(2), depth)));
    return kind === 6 ? inlineRecord(depth) : tagged(RECORD_DEFINITIONS, arrayOf(RECORD_ID, names(), item(depth)));
  }

  /** Definitions come first, so that most references after them lead somewhere. */
  function withDefinitions(depth: number): Document {
    const shared = some(2, 3).map((content) => tagged(SHAREABLE, roll(2) === 0 ? content : arrayOf(content)));
    return tagged(STRING_NAMESPACE, arrayOf(TEXTS[2], TEXTS[3], ...shared, inlineRecord(3), ...some(3, depth)));
  }

  function item(depth: number): Document {
    const kind = depth > 3 ? 0 : depth === 0 ? 3 + roll(7) : roll(hasReferences ? 13 : 10);
    if (kind < 3) return pick(roll, LEAVES);
    if (kind < 5) return arrayOf(...some(roll(4), depth + 1));
    if (kind < 8) {
      const key = (): Document => (roll(2) === 0 ? pick(roll, TEXTS) : item(depth + 1));
      return { kind: "map", members: Array.from({ length: roll(4) }, () => [key(), item(depth + 1)]).flat() };
    }
    if (kind === 8) return tagged(pick(roll, TAGS), item(depth + 1));
    if (kind > 9) return reference(depth + 1);
    const content = hasReferences && roll(3) === 0 ? withDefinitions(depth + 2) : item(depth + 1);
    const string: Document = { kind: "embedded", members: [content] };
    return roll(3) === 0 ? string : tagged(pick(roll, [24, 24, 63]), string);
  }

  return hasReferences && roll(5) > 0 ? withDefinitions(1) : item(0);
}

/** `oddness`, from 0 to 100, is how often a choice falls on another spelling than the usual one. */
export function spell(document: Document, roll: Dice, oddness: number = pick(roll, [0, 5, 20])): Uint8Array {
  const isOdd = (): boolean => roll(100) < oddness;

  function head(major: number, argument: number): string {
    const size = argument > 255 || isOdd() ? 2 : argument < 24 ? 0 : 1;
    const first = (major << 5) | (size === 0 ? argument : 23 + size);
    return first.toString(16).padStart(2, "0") + (size === 0 ? "" : argument.toString(16).padStart(2 * size, "0"));
  }

  function container(major: number, members: string[]): string {
    if (isOdd()) return `${((major << 5) | 31).toString(16)}${members.join("")}ff`;
    return head(major, members.length) + members.join("");
  }

  function hexOf(part: Document): string {
    if (part.kind === "leaf") return isOdd() ? pick(roll, part.spellings) : part.spellings[0];
    if (part.kind === "tag") return head(6, part.tag) + hexOf(part.content);
    const members = part.members.map(hexOf);
    if (part.kind === "array") return container(4, members);
    if (part.kind === "map") {
      const entries = members.flatMap((key, index) => (index % 2 === 0 ? [key + members[index + 1]] : [])).sort();
      return container(5, isOdd() ? entries.reverse() : entries);
    }
    const string = (hex: string): string => head(2, hex.length / 2) + hex;
    return isOdd() ? `5f${string(members[0].slice(0, 2))}${string(members[0].slice(2))}ff` : string(members[0]);
  }

  return Uint8Array.from(Buffer.from(hexOf(document), "hex"));
}
