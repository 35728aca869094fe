/** Small schemas for maps, and a matcher that tries everything, written from RFC 8610 appendix C alone. */
import fc from "fast-check";

const isText = (value) => typeof value === "string";
const KEYS = {
  '"a"': (key) => key === "a",
  '"b"': (key) => key === "b",
  1: (key) => key === 1,
  tstr: isText,
  int: Number.isInteger,
  any: () => true,
};
const VALUES = {
  1: (value) => value === 1,
  2: (value) => value === 2,
  int: Number.isInteger,
  tstr: isText,
  any: () => true,
};
const OCCURRENCES = [
  [1, 1],
  [1, 1],
  [0, 1],
  [0, Number.POSITIVE_INFINITY],
  [1, Number.POSITIVE_INFINITY],
  [2, 2],
  [0, 2],
  [2, 3],
];

const occurrence = fc.constantFrom(...OCCURRENCES);
const leaf = (cut) =>
  fc.record({
    occurs: occurrence,
    key: fc.constantFrom(...Object.keys(KEYS)),
    value: fc.constantFrom(...Object.keys(VALUES)),
    cut,
  });

/** A group is a list of choices, and each of those a list of entries. */
function groups(cut, depth) {
  const entry =
    depth === 0 ? leaf(cut) : fc.oneof(leaf(cut), fc.record({ occurs: occurrence, group: groups(cut, depth - 1) }));
  return fc.array(fc.array(entry, { maxLength: 3 }), { minLength: 1, maxLength: 2 });
}

const seldom = fc.nat(2).map((roll) => roll === 0);
export const anyGroups = groups(seldom, 2);
/** Cuts stand only in the map's own list of entries, where the RFC leaves no doubt about them. */
export const plainlyCutGroups = fc
  .array(fc.oneof(leaf(seldom), fc.record({ occurs: occurrence, group: groups(fc.constant(false), 1) })), {
    maxLength: 4,
  })
  .map((entries) => [entries]);

export const memberLists = fc.uniqueArray(fc.tuple(fc.constantFrom("a", "b", "c", 1, 2), fc.constantFrom(1, 2, "x")), {
  selector: ([key]) => key,
  maxLength: 5,
});

/** `wrap` may put the text of some entries elsewhere, and give what stands for it. */
export function textOf(group, wrap = (text) => text) {
  const textOfEntry = ({ occurs: [least, most], key, value, cut, group: inner }) => {
    const body = inner ? `(${textOf(inner, wrap)})` : `${key} ${cut ? "^ " : ""}=> ${value}`;
    return `${least}*${Number.isFinite(most) ? most : ""} ${wrap(body)}`;
  };
  const textOfChoice = (entries) =>
    [wrap(entries.slice(0, 2).map(textOfEntry).join(", ")), ...entries.slice(2).map(textOfEntry)].join(", ");
  return group.map(textOfChoice).join(" // ");
}

const leavesOf = (group) => group.flat().flatMap((entry) => (entry.group ? leavesOf(entry.group) : entry));

/** With `cutsHold`, a member goes to no entry that stands after a cut on its key, wherever that is. */
export function bruteForce(group, members, cutsHold) {
  const leaves = leavesOf(group);
  const mayTake = (entry, [key, value]) =>
    KEYS[entry.key](key) &&
    VALUES[entry.value](value) &&
    !(cutsHold && leaves.slice(0, leaves.indexOf(entry)).some((earlier) => earlier.cut && KEYS[earlier.key](key)));

  // Each function maps the sets of members that may be left, as bit masks, to those that may be left after it.
  const afterOnce = (entry, lefts) =>
    entry.group
      ? afterGroup(entry.group, lefts)
      : lefts.flatMap((left) =>
          members.flatMap((member, bit) => (left & (1 << bit) && mayTake(entry, member) ? left ^ (1 << bit) : [])),
        );
  const afterEntry = (lefts, entry) => {
    const [least, most] = entry.occurs;
    const results = [];
    for (
      let count = 0, now = lefts;
      count <= Math.min(most, least + members.length);
      count++, now = [...new Set(afterOnce(entry, now))]
    )
      if (count >= least) results.push(...now);
    return [...new Set(results)];
  };
  const afterGroup = (choices, lefts) => choices.flatMap((entries) => entries.reduce(afterEntry, lefts));
  return afterGroup(group, [2 ** members.length - 1]).includes(0);
}
