/** Seeded, structure-aware makers of CBOR bytes, for property tests and the fuzzer. They share no code with the codec. */
import { fromHex } from "./vector-table.js";

/** Gives an integer from 0 up to, but not including, `limit`. */
export type Dice = (limit: number) => number;

export function dice(seed: number): Dice {
  let state = Math.imul(seed, 0x9e3779b1) || 1;
  return (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  };
}

export function pick<Item>(roll: Dice, items: readonly Item[]): Item {
  return items[roll(items.length)];
}

const ARGUMENTS = [
  0n,
  1n,
  2n,
  23n,
  24n,
  255n,
  256n,
  65535n,
  65536n,
  2n ** 32n - 1n,
  2n ** 32n,
  2n ** 53n - 1n,
  2n ** 53n,
  2n ** 63n - 1n,
  2n ** 63n,
  2n ** 64n - 1n,
];
const TAGS = [0n, 1n, 2n, 3n, 4n, 5n, 24n, 42n, 64n, 69n, 82n, 201n, 201n, 258n, 55799n, 2n ** 60n];
const TEXTS = [
  "",
  "a",
  "b",
  "aa",
  "id",
  "1",
  "10",
  "name",
  "__proto__",
  "toString",
  "é",
  "e\u0301",
  "\u212b",
  "水",
  "😀",
  "\ufeff",
  "\ufffd",
  "\u001b[0m",
  '"\\',
];
const FLOATS =
  "f90000 f98000 f93c00 f93e00 f90001 f97c00 f9fc00 f97e00 f9fe00 f97c01 fa3fc00000 fa3f800000 fa7fc00000 fa7f800001 fa5f800000 fadf000000 fa47c35000 fb3ff199999999999a fb3ff0000000000000 fb7ff8000000000000 fb7ff8000000000001 fb43efffffffffffff fb8000000000000000".split(
    " ",
  );

/** A well-formed item. `oddness`, from 0 to 100, is how often a choice falls on a form that some profile refuses. */
export function generateItem(roll: Dice, oddness: number = pick(roll, [0, 3, 10, 30])): Uint8Array {
  const isOdd = (): boolean => roll(100) < oddness;
  const noise = (count: number): number[] => Array.from({ length: count }, () => (roll(4) === 0 ? 0 : roll(256)));

  function head(major: number, argument: bigint | number): number[] {
    let size = [24n, 2n ** 8n, 2n ** 16n, 2n ** 32n, 2n ** 64n].findIndex((limit) => argument < limit);
    if (isOdd()) size = Math.max(size, roll(5));
    if (size === 0) return [(major << 5) | Number(argument)];
    return [(major << 5) | (23 + size), ...fromHex(argument.toString(16).padStart(2 ** size, "0"))];
  }

  function string(major: number, data: number[]): number[] {
    if (!isOdd()) return [...head(major, data.length), ...data];
    const cut = roll(data.length + 1);
    return [
      (major << 5) | 31,
      ...[data.slice(0, cut), data.slice(cut)].flatMap((part) => [...head(major, part.length), ...part]),
      0xff,
    ];
  }

  function text(): number[] {
    const value = pick(roll, TEXTS) + (roll(6) === 0 ? pick(roll, TEXTS).repeat(roll(30)) : "");
    return string(3, [...new TextEncoder().encode(value), ...(isOdd() && roll(3) === 0 ? noise(2) : [])]);
  }

  function container(major: number, members: number[][]): number[] {
    return isOdd() ? [(major << 5) | 31, ...members.flat(), 0xff] : [...head(major, members.length), ...members.flat()];
  }

  function map(depth: number): number[] {
    const allText = roll(2) === 0;
    let keys = Array.from({ length: roll(5) }, () => String.fromCharCode(...(allText ? text() : item(depth + 2))));
    if (!isOdd()) keys = [...new Set(keys)];
    if (!isOdd()) keys.sort();
    return container(
      5,
      keys.map((key) => [...Array.from(key, (byte) => byte.charCodeAt(0)), ...item(depth + 1)]),
    );
  }

  function tagged(depth: number): number[] {
    const tag = pick(roll, TAGS);
    if (tag > 3n || isOdd()) return [...head(6, tag), ...item(depth + 1)];
    return [...head(6, tag), ...(tag === 0n ? text() : tag === 1n ? number() : string(2, noise(roll(12))))];
  }

  function number(): number[] {
    if (roll(2) === 0) return head(roll(2), roll(2) === 0 ? pick(roll, ARGUMENTS) : roll(30));
    const size = roll(3);
    return roll(2) === 0 ? [...fromHex(pick(roll, FLOATS))] : [0xf9 + size, ...noise(2 << size)];
  }

  function item(depth: number): number[] {
    const kind = depth === 0 && roll(4) > 0 ? 5 + roll(5) : roll(depth > 3 ? 5 : 10);
    if (kind < 2) return number();
    if (kind === 2) return text();
    if (kind === 3) return string(2, noise(roll(9)));
    if (kind === 4) return isOdd() ? pick(roll, [[0xf7], [0xe2], [0xf8, 0x20], [0xf8, 0xff]]) : [0xf4 + roll(3)];
    if (kind === 5) return tagged(depth);
    return kind < 8
      ? map(depth)
      : container(
          4,
          Array.from({ length: roll(4) }, () => item(depth + 1)),
        );
  }

  return Uint8Array.from(item(0));
}

const TELLING_BYTES = [
  0x00, 0x18, 0x1b, 0x1c, 0x40, 0x5f, 0x61, 0x7f, 0x80, 0x81, 0x9f, 0xa0, 0xa1, 0xbf, 0xc2, 0xd8, 0xf8, 0xf9, 0xff,
];

/** A few edits: flips, swaps for bytes that mean something, cuts, and copies of one part over or into another. */
export function mutate(roll: Dice, original: Uint8Array): Uint8Array {
  const bytes = [...original];
  for (let edits = 1 + roll(3); edits > 0; edits--) {
    const at = roll(bytes.length);
    const from = roll(bytes.length);
    const edit = roll(7);
    if (edit === 0) bytes[at] ^= 1 << roll(8);
    else if (edit === 1) bytes[at] += roll(2) * 2 - 1;
    else if (edit === 2) bytes.splice(at, roll(2), pick(roll, TELLING_BYTES));
    else if (edit === 3) bytes.splice(at, 1 + roll(4));
    else if (edit === 4) bytes.length = at;
    else bytes.splice(at, edit === 5 ? 0 : 3, ...bytes.slice(from, from + 1 + roll(8)));
  }
  return Uint8Array.from(bytes);
}
