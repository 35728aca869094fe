/** Sets of code points, as the character classes of XML Schema Part 2 appendix F name them. */
import { lastOf, requireStackReserve } from "@cbor-profiles/core";

/** Ascending, disjoint pairs of first and last code point. */
export type CharacterSet = readonly (readonly [first: number, last: number])[];

const LAST = 0x10ffff;

export function union(...sets: CharacterSet[]): CharacterSet {
  const merged: [number, number][] = [];
  for (const [first, last] of sets.flat().sort((a, b) => a[0] - b[0])) {
    const previous = lastOf(merged);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

export function complement(set: CharacterSet): CharacterSet {
  const gaps = [...set, [LAST + 1, 0]].map(([first], index): [number, number] => [
    index > 0 ? set[index - 1][1] + 1 : 0,
    first - 1,
  ]);
  return gaps.filter(([first, last]) => first <= last);
}

const scanned = new Map<RegExp, CharacterSet>();

/** Builds a set by testing every code point against a pattern, which saves shipping the Unicode tables. */
function scan(pattern: RegExp): CharacterSet {
  let set = scanned.get(pattern);
  if (set === undefined) {
    requireStackReserve();
    const ranges: [number, number][] = [];
    for (let point = 0; point <= LAST; point++) {
      if (!pattern.test(String.fromCodePoint(point))) continue;
      if (lastOf(ranges)?.[1] === point - 1) ranges[ranges.length - 1][1] = point;
      else ranges.push([point, point]);
    }
    set = ranges;
    scanned.set(pattern, set);
  }
  return set;
}

/** Each is a literal, so that a transpiler can expand it for an engine without Unicode property escapes. */
const CATEGORIES = new Map<string, RegExp>(
  Object.entries({
    Lu: /\p{Lu}/u,
    Ll: /\p{Ll}/u,
    Lt: /\p{Lt}/u,
    Lm: /\p{Lm}/u,
    Lo: /\p{Lo}/u,
    Mn: /\p{Mn}/u,
    Mc: /\p{Mc}/u,
    Me: /\p{Me}/u,
    Nd: /\p{Nd}/u,
    Nl: /\p{Nl}/u,
    No: /\p{No}/u,
    Pc: /\p{Pc}/u,
    Pd: /\p{Pd}/u,
    Ps: /\p{Ps}/u,
    Pe: /\p{Pe}/u,
    Pi: /\p{Pi}/u,
    Pf: /\p{Pf}/u,
    Po: /\p{Po}/u,
    Zs: /\p{Zs}/u,
    Zl: /\p{Zl}/u,
    Zp: /\p{Zp}/u,
    Sm: /\p{Sm}/u,
    Sc: /\p{Sc}/u,
    Sk: /\p{Sk}/u,
    So: /\p{So}/u,
    Cc: /\p{Cc}/u,
    Cf: /\p{Cf}/u,
    Co: /\p{Co}/u,
    Cn: /\p{Cn}/u,
  }),
);

/** A letter alone stands for all the categories that start with it. */
function categorySet(name: string): CharacterSet | undefined {
  const members = [...CATEGORIES].filter(([category]) => category === name || category[0] === name);
  return members.length > 0 ? union(...members.map(([, pattern]) => scan(pattern))) : undefined;
}

const NAME_START =
  /[:A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c-\u200d\u2070-\u218f\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\u{10000}-\u{effff}]/u;
const NAME_REST = /[\u0300-\u036f\-.0-9\xb7\u203f\u2040]/;
const ESCAPES: Record<string, readonly RegExp[]> = {
  s: [/[ \t\n\r]/],
  d: [/\p{Nd}/u],
  w: [/[\p{L}\p{M}\p{N}\p{S}]/u],
  i: [NAME_START],
  c: [NAME_START, NAME_REST],
};

/** `\d`, `\s`, `\w`, `\i`, `\c`, and their upper-case complements. */
export function escapeSet(letter: string): CharacterSet | undefined {
  const patterns = ESCAPES[letter.toLowerCase()];
  if (patterns === undefined) return undefined;
  const set = union(...patterns.map(scan));
  return letter in ESCAPES ? set : complement(set);
}

const BLOCKS = new Map<string, [number, number]>(
  Object.entries({
    BasicLatin: [0, 0x7f],
    "Latin-1Supplement": [0x80, 0xff],
    "LatinExtended-A": [0x100, 0x17f],
    "LatinExtended-B": [0x180, 0x24f],
    Greek: [0x370, 0x3ff],
    Cyrillic: [0x400, 0x4ff],
    Hebrew: [0x590, 0x5ff],
    Arabic: [0x600, 0x6ff],
    Hiragana: [0x3040, 0x309f],
    Katakana: [0x30a0, 0x30ff],
    CJKUnifiedIdeographs: [0x4e00, 0x9fff],
  }),
);

/** What `\p{…}` names: a general category, or one of the common blocks. */
export function propertySet(name: string): CharacterSet | undefined {
  const block = name.startsWith("Is") ? BLOCKS.get(name.slice(2)) : undefined;
  return block ? [block] : categorySet(name);
}
