import { createHmac } from "node:crypto";
import { inspect } from "node:util";
import * as main from "@cbor-profiles/cbor";
import { toBeMaced } from "@cbor-profiles/cose";
import { fromEdn } from "@cbor-profiles/edn";
import { describe, expect, test } from "vitest";
import { SECRET } from "../src/laws/calls.js";
import { Point } from "../src/laws/options.js";
import { CALLS, OPTIONS } from "../src/laws/tables.js";

const { Embedded, Tag } = main;

function maced(header, unprotected, payload) {
  const message = (tag) => fromEdn(`17([<<${header}>>, ${unprotected}, ${payload}, h'${tag}'])`);
  const covered = toBeMaced(message(""), payload === "null" ? { payload: Uint8Array.of(1) } : {});
  return message(createHmac("sha256", Buffer.from(SECRET.k, "base64url")).update(covered).digest("hex"));
}

const countersigned = (id) =>
  `{7: [['', {}, '${id}'], [<<{1: ${id}}>>, {}, '']], 11: [[<<{4: '${id}'}>>, {}, ''], ['', {}, '']]}`;

/** Between them, these give each option something to change. */
const BYTES = [
  ...[
    `[{"b": 1.0, "a": h'01'}, 259({"c": 1_0}), 24(<<{2: 0, 1: 1_0}>>), 1_0, {1: [[[2]]]}]`,
    `[{1: 2}, 24(h'ff')]`,
    `{1: 1_0}, 2`,
    `57343([57344, ["b", "a"], 1, 2])`,
    "[0.0, 0, 24(<<{1: 1, 2: 0}>>), 0]",
    `[<<{2: 0, 1: 0}>>, {}, <<{2: 0, 1: 0}>>, '']`,
    `['', {}, 'secret']`,
    `98(['', ${countersigned(1)}, null, [[<<{1: 1}>>, ${countersigned(2)}, ''], ['', ${countersigned(3)}, '']]])`,
    `96(['', ${countersigned(1)}, '', [['', ${countersigned(2)}, '']]])`,
    `['', ${countersigned(1)}, 'p', [['', {}, '']]]`,
  ].map((notation) => fromEdn(notation)),
  maced("{1: 5, 2: [99], 99: 0}", "{}", "<<{4: 1_0, 1: 1_0}>>"),
  maced("{1: 5}", "{99: 24(h'ff'), 98: <<[1_0]>>}", "'text'"),
  maced("{1: 5}", "{}", "null"),
];
const VALUES = [
  [
    new Map([
      [2, 0],
      [1, [[[0]]]],
    ]),
    { b: undefined, a: new Point(1) },
  ],
  [{ one: 1 }],
  new Tag(24, Uint8Array.of(0xff)),
  new Embedded(1),
];
const TEXTS = [
  "[[[1, 2, 3, 4, 5, 6, 7, 8_0]]]",
  "24(h'ff')",
  "1, 2",
  "[[1]]",
  "{}",
  "a = int\nb = c",
  ";# import other\na = imported",
];

function subjectsFor({ reads }) {
  const base = { bytes: BYTES[0], other: fromEdn("[0, 0, 24(<<{1: 1, 2: 0}>>), 0]"), value: VALUES[0], path: [0] };
  const values = VALUES.map((value) => ({ ...base, value, text: "" }));
  if (reads === "text") return TEXTS.map((text) => ({ ...base, text }));
  return reads === "value" ? values : [...BYTES.map((bytes) => ({ ...base, bytes })), ...values.slice(1)];
}

/** The outcome as text, which shows whether bytes share their memory. A `TypeError` is a refusal of the options. */
async function outcomeOf(call, subject, options) {
  const sharing = (value) =>
    ArrayBuffer.isView(value)
      ? value.buffer.byteLength > value.length
      : Object.values(typeof value === "object" ? (value ?? {}) : {}).map(sharing);
  try {
    const result = await call.run(subject, options);
    return inspect([result, !call.takes.includes("copy") && !call.returns ? "" : sharing(result)], {
      depth: 9,
    }).replace(/\n +at .*/g, "");
  } catch (error) {
    if (error instanceof main.CborError) return error.message.replace(/not [\w -]+: /, "");
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}

/** Whether some value of an option changes what a call does with some subject. */
async function hasEffect(call, name) {
  const bases = [{}, { profile: "cde" }, { payload: Uint8Array.of(1) }].filter((base) =>
    Object.keys(base).every((other) => other !== name && call.takes.includes(other)),
  );
  for (const subject of subjectsFor(call)) {
    for (const base of bases) {
      const usual = await outcomeOf(call, subject, base);
      for (const sample of OPTIONS[name].samples.slice(0, 8)) {
        const outcome = await outcomeOf(call, subject, { ...base, [name]: sample });
        if (outcome !== undefined && outcome !== usual) return true;
      }
    }
  }
  return false;
}

describe.each(Object.entries(CALLS))("%s", (_, call) => {
  test("obeys the options that the table gives it, and no other", async () => {
    const obeyed = [];
    for (const name of Object.keys(OPTIONS)) if (await hasEffect(call, name)) obeyed.push(name);
    expect(obeyed.sort()).toEqual([...call.takes].sort());
  });

  test("refuses a wrong value for each of them", async () => {
    const accepted = [];
    for (const name of call.takes) {
      for (const subject of subjectsFor(call)) {
        const outcome = await outcomeOf(call, subject, { [name]: OPTIONS[name].wrong });
        if (outcome !== undefined && !/^(byte|line) \d/.test(outcome)) accepted.push(name);
      }
    }
    expect([...new Set(accepted)]).toEqual([]);
  });

  test("knows no option that the table lacks", async () => {
    const refusal = await (async () => call.run(subjectsFor(call)[0], { unheardOf: 1 }))().catch((error) => error);
    const known = /^an option must be one of (.*), not/.exec(refusal.message)[1].split(", ");
    expect(Object.keys(OPTIONS)).toEqual(expect.arrayContaining(known));
  });
});

test("a codec has each call of the main entry that the table has", () => {
  const inMain = Object.keys(CALLS).filter((name) => name in main);
  expect(Object.keys(main.createCodec()).sort()).toEqual(inMain.sort());
});
