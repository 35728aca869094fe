/**
 * Two programs often map the same data to different items: one adds a tag, or writes bytes as an array. These are
 * different values, and the message says whether the data in them is the same.
 */

import {
  type CborNode,
  DATE_STRING,
  decodeDateString,
  EPOCH_DATE,
  type Integer,
  lastOf,
  SELF_DESCRIBED,
  toHex,
  toUtf8,
} from "@cbor-profiles/core";
import { isBignum } from "../formats/bignum.js";
import { isReference } from "../references/tags.js";
import { type Contrast, contrast, otherValues } from "./contrasts.js";

const TYPE_NAMES: Partial<Record<CborNode["type"], string>> = {
  bytes: "a byte string",
  text: "text",
  integer: "an integer",
  array: "an array of integers",
};

const MOST_TAGS_LISTED = 4;
const LONGEST_BIGNUM = 80;

function differing(message: () => string): Contrast {
  return contrast("value", message, false);
}

/** An item with the tags around it, outermost first. A bignum or a reference is no tagged item here, but one of its own kind. */
function layersOf(node: CborNode): CborNode[] {
  const layers = [node];
  for (let item = node; item.type === "tag" && !isReference(item.tag as Integer) && !isBignum(item); ) {
    item = item.after(undefined) as CborNode;
    layers.push(item);
  }
  return layers;
}

export interface Unwrapped {
  readonly contrast: Contrast;
  /** The items at which the comparison goes on. */
  readonly inner: readonly [CborNode, CborNode];
  /** The tags that were taken off either, outermost first. */
  readonly tags: readonly Integer[];
}

/** Takes off the tags that two items do not share, if there are any. */
export function withoutOtherTags(a: CborNode, b: CborNode): Unwrapped | undefined {
  const [layersA, layersB] = [layersOf(a), layersOf(b)];
  let [countA, countB] = [layersA.length - 1, layersB.length - 1];
  const areAlike = (x: CborNode, y: CborNode): boolean =>
    x.tag === y.tag || (instantOf(x) !== undefined && instantOf(y) !== undefined);
  while (countA > 0 && countB > 0 && areAlike(layersA[countA - 1], layersB[countB - 1]))
    [countA, countB] = [countA - 1, countB - 1];
  if (countA + countB === 0) return undefined;
  const [tagsA, tagsB] = [layersA.slice(0, countA), layersB.slice(0, countB)].map((layers) =>
    layers.map(({ tag }) => tag as Integer),
  );
  const message = (): string =>
    countA > 0 && countB > 0
      ? `the first has ${tagWords(tagsA)}, and the second has ${tagWords(tagsB)}`
      : `only the ${countA > 0 ? "first" : "second"} has ${tagWords([...tagsA, ...tagsB])}`;
  return { contrast: differing(message), inner: [layersA[countA], layersB[countB]], tags: [...tagsA, ...tagsB] };
}

function tagWords(tags: readonly Integer[]): string {
  const words = tags
    .slice(0, MOST_TAGS_LISTED)
    .map((tag) => (tag === SELF_DESCRIBED ? `the tag that marks CBOR (${tag})` : `tag ${tag}`));
  return words.join(" and ") + (tags.length > words.length ? ` and ${tags.length - words.length} more` : "");
}

interface Instant {
  /** Since 1970. */
  readonly seconds: number;
  /** The part of a second by itself, which keeps more digits. A float has none beyond those of `seconds`. */
  readonly fraction?: number;
}

/** For a date of either form. */
export function instantOf(node: CborNode): Instant | undefined {
  const content = node.tag === DATE_STRING || node.tag === EPOCH_DATE ? (node.after(undefined) as CborNode) : undefined;
  if (node.tag === EPOCH_DATE && content?.type === "integer") return { seconds: Number(content.value), fraction: 0 };
  if (node.tag === EPOCH_DATE) return content?.type === "float" ? { seconds: Number(content.value) } : undefined;
  const text = content?.type === "text" ? (content.value as string) : "";
  const date = decodeDateString(text);
  if (!(date instanceof Date)) return undefined;
  // A `Date` drops the digits past the millisecond.
  const fraction = text[19] === "." ? Number.parseFloat(text.slice(19)) : 0;
  return { seconds: Math.floor(+date / 1000) + fraction, fraction };
}

/** For a date as a number against one as text, or for two texts of one instant. */
export function contrastOfDates(a: CborNode, b: CborNode): Contrast | undefined {
  if (a.tag !== DATE_STRING && b.tag !== DATE_STRING) return undefined;
  const [instantA, instantB] = [instantOf(a), instantOf(b)];
  if (instantA === undefined || instantB === undefined) return undefined;
  const fractions = [instantA.fraction, instantB.fraction];
  const isSame =
    instantA.seconds === instantB.seconds && (fractions.includes(undefined) || fractions[0] === fractions[1]);
  if (a.tag === b.tag && (!isSame || a.children[0].value === b.children[0].value)) return undefined;
  const forms =
    a.tag === b.tag ? "in two spellings" : a.tag === EPOCH_DATE ? "as a number and as text" : "as text and as a number";
  return differing(() => `${isSame ? "the same instant" : "different instants"}, ${forms}: ${a} against ${b}`);
}

/** The bytes that a string or an array stands for. Languages whose bytes are signed write them from -128 on. */
export function bytesIn(node: CborNode): Uint8Array | undefined {
  if (node.type !== "array") return node.type === "bytes" || node.type === "text" ? node.payload : undefined;
  const bytes: number[] = [];
  for (let item = node.after(undefined); item; item = node.after(item)) {
    const value = item.type === "integer" ? Number(item.value) : Number.NaN;
    if (!(value >= -128 && value <= 255)) return undefined;
    bytes.push(value);
  }
  return Uint8Array.from(bytes);
}

/** Of an integer or a bignum. Writing out a long bignum takes more than linear time. */
export function digitsOf(node: CborNode): string | undefined {
  return node.type === "integer" || (isBignum(node) && node.end - node.start <= LONGEST_BIGNUM)
    ? `${node.value}`
    : undefined;
}

/** For two items of different types, neither of which has a tag to take off. */
export function contrastOfTypes(a: CborNode, b: CborNode): Contrast {
  const forms = `as ${isBignum(a) ? "a bignum" : TYPE_NAMES[a.type]} and as ${isBignum(b) ? "a bignum" : TYPE_NAMES[b.type]}`;
  const types = [a.type, b.type];
  const [digitsA, digitsB] = [a, b].map((node) => (node.type === "text" ? node.value : digitsOf(node)));
  if (digitsA !== undefined && digitsA === digitsB)
    return differing(() => `the same number, ${forms}: ${a} against ${b}`);
  const [bytesA, bytesB] = types.includes("bytes") ? [bytesIn(a), bytesIn(b)] : [];
  if (bytesA === undefined || bytesB === undefined) return otherValues(a, b);
  return differing(() => {
    let index = 0;
    while (index < bytesA.length && bytesA[index] === bytesB[index]) index++;
    return index === bytesA.length && index === bytesB.length
      ? `the same bytes, ${forms}`
      : `different bytes, ${forms}, which part at their byte ${index}: ${bytesA[index] ?? "nothing"} against ${bytesB[index] ?? "nothing"}`;
  });
}

/** For two keys that were paired by their data alone, if their types are all that differs. */
export function contrastOfKeyTypes(a: CborNode, b: CborNode): Contrast | undefined {
  const [first, second] = [TYPE_NAMES[a.type], TYPE_NAMES[b.type]];
  return first &&
    second &&
    first !== second &&
    (a.type === "bytes" || b.type === "bytes" || (a.type !== "array" && b.type !== "array"))
    ? differing(() => `the key is ${first} in the first and ${second} in the second: ${a} against ${b}`)
    : undefined;
}

/** What a key has in common with its other representations: a name, or for any other key, the item inside its tags. */
export function dataOf(key: CborNode): string | CborNode {
  const layers = layersOf(key);
  const instant = layers.length > 1 ? instantOf(layers[layers.length - 2]) : undefined;
  if (instant !== undefined) return `instant ${instant.seconds}`;
  const item = lastOf(layers) as CborNode;
  const digits = digitsOf(item);
  const bytes = digits === undefined ? bytesIn(item) : toUtf8(digits);
  return bytes ? `bytes ${toHex(bytes)}` : item;
}
