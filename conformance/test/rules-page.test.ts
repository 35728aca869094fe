/** What docs/rules.md says without showing it in an example. */
import { defineProfile, Tag } from "@cbor-profiles/cbor";
import { expect, test } from "vitest";
import { encoded, found } from "./support.js";

test("tagFor gives a tag to an object that would otherwise be a map of its properties", () => {
  class Id {
    id = 1;
  }
  const profile = defineProfile({ name: "ids", rules: [{ id: "ids", tagFor: ({ id }) => id && new Tag(99, id) }] });
  expect(encoded([new Id(), { id: 2 }, {}], { profile })).toBe("83d86301d86302a0");
  expect(encoded(Object.assign(new Map(), { id: 1 }), { profile })).toBe("a0");
});

test("a key order of one's own needs a choice to write it, and a rule to refuse another", () => {
  const keys = (a, b) => Buffer.compare(b, a);
  const sorting = defineProfile({ name: "sorting", extends: "basic", encoding: { keys } });
  const adjacentKeys = (item, previous) => (keys(previous.bytes, item.bytes) > 0 ? "out of order" : undefined);
  const refusing = defineProfile({ name: "refusing", extends: sorting, rules: [{ id: "descending", adjacentKeys }] });

  expect(encoded({ a: 0, b: 0 }, { profile: refusing })).toBe("a2616200616100");
  expect(found("a2616100616200", { profile: sorting })).toEqual([]);
  expect(found("a2616100616200", { profile: refusing })).toEqual(["descending@4"]);
});
