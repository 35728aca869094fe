/** Small programs of the kind that users write, against the generated types and the library's own `Tag`. */
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { typeCheck } from "../../../conformance/src/type-check.js";
import { compile } from "../src/index.js";

const TAG = fileURLToPath(new URL("../../core/src/model/tag.js", import.meta.url));

/** A schema, statements that must compile, and statements that must not. `Made` is the library's class. */
const PROGRAMS = [
  [
    "a = #6.258([* [bytes, int]])",
    ["(a: A) => { for (const [id, index] of a) console(id.length, index); };"],
    ["(a: A) => a.tag;"],
  ],
  [
    "a = {inputs: set<input>} set<T> = #6.258([* T]) / [* T] input = [id: bytes, index: uint]",
    ["(a: A) => { for (const [id] of a.inputs) console(id.length); };"],
    [],
  ],
  // A repeated number would be lost in a Set, so these can stay a tag.
  ["a = #6.258([* int])", ["(a: A) => a instanceof Set ? a.size : a.value.length;"], ["(a: A) => [...a];"]],
  [
    "a = uint / #6.552(uint)",
    [
      "(a: A): number | bigint => a instanceof Made ? a.value : 0;",
      "const a: A = new Made(552, 1); console(a);",
      "const all: A[] = [1, new Made(552, 1n)]; console(all);",
    ],
    [
      "(a: A): string => a instanceof Made ? a.value : '';",
      "const a: A = new Made(553, 1); console(a);",
      "const a: A = new Made(552, 'x'); console(a);",
    ],
  ],
  [
    'a = #6.552(uint) / #6.553([0, tstr]) / #6.554({kind: "x"}) / #6.555(#6.556(nil))',
    [
      "(a: A): string => a instanceof Made && a.tag === 553 ? a.value[1] : '';",
      "const all: A[] = [new Made(553, [0, 'a']), new Made(554, { kind: 'x' })]; console(all);",
    ],
    ["const a: A = new Made(553, 1); console(a);", "const a: A = new Made(554, { kind: 'y' }); console(a);"],
  ],
  [
    "a = #6.555(#6.556(nil))",
    ["const a: A = new Made(555, new Made(556, null)); console(a);"],
    ["const a: A = new Made(555, new Made(557, null)); console(a);"],
  ],
  [
    "a = {* [int, bytes] => int}",
    ["(a: A) => a instanceof Map && [...a.keys()].map(([, id]) => id.length);"],
    ["(a: A) => a instanceof Map && a.get('x');"],
  ],
  ["a = {* [float] => int}", [], ["(a: A) => a instanceof Map && [...a.keys()].map(([x]) => x.toFixed());"]],
  [
    "a = [0..2, -1...1, 0..999]",
    ["(a: A): [0 | 1 | 2, -1 | 0, number] => a;"],
    ["const a: A = [3, 0, 0]; console(a);"],
  ],
  ['a = p<int, int> p<K, V> = {V: "K", ? v: V}', ["(a: A): 'K' => a.V;"], []],
  // These are written against the released class.
  [
    "a = int",
    [
      "let tag = new Made(1, 'a'); tag = new Made(2, 'b'); console(tag);",
      "const tag = new Made(1, [1, 2]); tag.value.push(3); console(tag.tag === 2);",
      "const tag: Made<string> = new Made<string>(1n, 'a'); console(tag);",
      "(v: unknown) => v instanceof Made && v.value.anything;",
      "(v: object) => v instanceof Made && v.value.anything;",
      "<T>(v: T) => v instanceof Made && v.value.anything;",
      "(v: Made<string> | number) => v instanceof Made ? v.value.length : v.toFixed();",
      "<T>(v: T, n: number): Made<T> => new Made(n, v);",
      "class Own extends Made<string> { own = 1; constructor() { super(7, ''); } } (v: Made) => v instanceof Own && v.own;",
      "<T>(v: T | Made<T>): T => v instanceof Made ? v.value : v;",
      "(n: any) => { let tag = new Made(n, 1); tag = new Made(2, 2); return tag; };",
      "(v: unknown) => [Made, Date].some((kind) => v instanceof kind);",
      "const all = [new Made(1, 0)]; all.push(new Made(2, 1));",
    ],
    [],
  ],
];

test("programs compile without casts, and wrong ones do not", () => {
  const trials = PROGRAMS.map(([text, right, wrong]) => ({
    module: `${compile(text).toTypeScript()}import { Tag as Made } from "${TAG}";
      declare function console(...values: unknown[]): void;\n`,
    statements: [...right, ...wrong],
  }));
  const verdicts = typeCheck(trials).map(({ ofModule, ofStatements }, index) => [
    ofModule,
    trials[index].statements.filter((_, at) => ofStatements[at] === undefined),
  ]);
  expect(verdicts).toEqual(PROGRAMS.map(([, right]) => [[], right]));
}, 60_000);
