import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CALLS, OPTIONS } from "../../../conformance/src/laws/tables.js";
import { ROOT } from "../src/entries.js";
import { optionsByType } from "../src/option-types.js";

const byCall = (optionsOf) =>
  Object.fromEntries(Object.entries(CALLS).map(([name, call]) => [name, [...optionsOf(call)].sort()]));

test("the types give each call the options that the table does", () => {
  const { createCodec, ...typed } = optionsByType();
  expect(typed).toEqual(byCall(({ takes, ignores = [] }) => [...takes, ...ignores]));
  expect([...new Set([createCodec, ...Object.values(typed)].flat())].sort()).toEqual(Object.keys(OPTIONS).sort());
});

/** For each row of the table with this heading in the manual, the names in each cell. */
function rowsUnder(heading) {
  const [, table] = readFileSync(join(ROOT, "docs/api.md"), "utf8").split(heading);
  const rows = table.split("\n\n")[0].split("\n").slice(2);
  return rows.map((row) => row.split(" | ").map((cell) => [...cell.matchAll(/`([\w.]+)`/g)].map(([, name]) => name)));
}

test("the manual gives each call the options that the table does", () => {
  const listed = {};
  for (const [calls, options] of rowsUnder("| Calls | Options |")) {
    // A call in the second column stands for its own options.
    for (const call of calls) listed[call] = options.flatMap((name) => listed[name] ?? name).sort();
  }
  expect(listed).toEqual(byCall(({ takes }) => takes));
});

test("the manual explains every option", () => {
  const explained = rowsUnder("| Option | Values |").flatMap(([names]) => names);
  expect([...new Set(explained)].sort()).toEqual(Object.keys(OPTIONS).sort());
});
