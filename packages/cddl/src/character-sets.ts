/** Sets of code points, as the character classes of XML Schema Part 2 appendix F name them. */

/** Ascending, disjoint pairs of first and last code point. */
export type CharacterSet = readonly (readonly [first: number, last: number])[];

const LAST = 0x10ffff;

export function union(...sets: CharacterSet[]): CharacterSet {
  const merged: [number, number][] = [];
  for (const [first, last] of sets.flat().sort((a, b) => a[0] - b[0])) {
    const previous = merged.at(-1);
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

const scanned = new Map<string, CharacterSet>();

/** The platform knows the Unicode tables, so the set is read off one of its own classes. */
function scan(members: string): CharacterSet {
  let set = scanned.get(members);
  if (set === undefined) {
    const pattern = new RegExp(`[${members}]`, "u");
    const ranges: [number, number][] = [];
    for (let point = 0; point <= LAST; point++) {
      if (!pattern.test(String.fromCodePoint(point))) continue;
      if (ranges.at(-1)?.[1] === point - 1) ranges[ranges.length - 1][1] = point;
      else ranges.push([point, point]);
    }
    set = ranges;
    scanned.set(members, set);
  }
  return set;
}

const NAME_START =
  ":A-Z_a-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u200c\\u200d\\u2070-\\u218f\\u2c00-\\u2fef\\u3001-\\ud7ff\\uf900-\\ufdcf\\ufdf0-\\ufffd\\u{10000}-\\u{effff}";
const ESCAPES: Record<string, string> = {
  s: " \\t\\n\\r",
  d: "\\p{Nd}",
  w: "\\p{L}\\p{M}\\p{N}\\p{S}",
  i: NAME_START,
  c: `${NAME_START}\\-.0-9\\xb7\\u0300-\\u036f\\u203f\\u2040`,
};

/** `\d`, `\s`, `\w`, `\i`, `\c`, and their upper-case complements. */
export function escapeSet(letter: string): CharacterSet | undefined {
  const members = ESCAPES[letter.toLowerCase()];
  return members ? (letter in ESCAPES ? scan(members) : complement(scan(members))) : undefined;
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
  if (/^(L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)$/.test(name)) return scan(`\\p{${name}}`);
  const block = name.startsWith("Is") ? BLOCKS.get(name.slice(2)) : undefined;
  return block && [block];
}
