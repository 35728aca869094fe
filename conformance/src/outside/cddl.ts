import { deepStrictEqual } from "node:assert";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { decode, Tag } from "@cbor-profiles/cbor";
import { compile, type Schema, TextError } from "@cbor-profiles/cddl";
import { fromEdn } from "@cbor-profiles/edn";
import { withKeysReversed } from "../reversed.js";
import { assigning, type Trial, typeCheck } from "../type-check.js";
import { fromHex } from "../vector-table.js";
import { coseExamples } from "./cose.js";
import { Suite, same } from "./suite.js";

/** Marked verdicts that we hold to be wrong, by file and instance. */
const DISPUTED: [file: RegExp, instance: RegExp, reason: string][] = [
  [/^6-bigint/, /^(1|0|-11)$/, "marked valid, but bigint is tag 2 or 3 alone (RFC 8610 appendix D)"],
  [/^16a?-feature/, /^4\.0$/, "marked invalid, but .feature only annotates its target (RFC 9165 §4)"],
];

/** Fragments that use names which their RFC leaves to another file. */
const INCOMPLETE: Record<string, string[]> = {
  "rfc9393-sign": ["rfc9393-sign1"],
  "rfc9393-tags": ["rfc9393-concise-swid-tag", "rfc9393-sign", "rfc9393-sign1"],
  rfc9528: ["rfc9052"],
};

export function cddl(suite: Suite): void {
  // One file is a symbolic link that was saved as the name of its target.
  const module = (name: string): string =>
    suite.text(`data/${name}.cddl`).replace(/^\S+\.cddl$/, (target) => suite.text(`data/${target}`));
  const modules = new Map<string, Trial>();
  for (const file of suite.files(/^data.*\.cddl$/)) {
    const name = file.slice("data/".length, -".cddl".length);
    const text = module(name) + (INCOMPLETE[name] ?? []).map((other) => `\n;# import ${other}`).join("");
    suite.run(file, () =>
      modules.set(file, { module: compile(text, { imports: module }).toTypeScript(), statements: [] }),
    );
  }
  const compiled = typeCheck([...modules.values()]);
  for (const [index, file] of [...modules.keys()].entries())
    suite.run(`the types of ${file}`, () => same(compiled[index].ofModule, []));
  for (const file of suite.files(/^test.*\.cddl$/)) runInstances(suite, file);

  holdCardano(suite);

  const schema = compile(module("rfc9052"));
  const examples = coseExamples(new Suite(join(suite.folder, "../cose"))).filter(({ fails }) => !fails);
  for (const { file, bytes } of examples) suite.run(`${file} against RFC 9052`, () => holdRoundTrip(schema, bytes));
  for (const named of [false, true])
    holdTypes(
      suite,
      schema,
      examples.map(({ file, bytes }) => [file, "COSE_Messages", schema.decode(bytes, { named })]),
      named,
    );
}

/** The instance matches, and is written again as the same value. If its bytes come back without names, they do with them. */
function holdRoundTrip(schema: Schema, bytes: Uint8Array, rule?: string): void {
  const [plain, withNames] = [false, true].map((named) =>
    schema.encode(schema.decode(bytes, { rule, named }), { rule, named }),
  );
  for (const again of [plain, withNames]) deepStrictEqual(schema.decode(again, { rule }), decode(bytes));
  if (Buffer.compare(plain, bytes) === 0) deepStrictEqual(withNames, plain);
}

/** Just enough of Cardano's ledger to give names to the maps in the messages, wherever they stand. */
const CARDANO = `
  item = body / [* item] / {* any => item} / #6(item) / any
  body = {? &(inputs: 0) => item, ? 1: item, ? &(fee: 2) => item, ? 4: item, ? &(mint: 9) => item, * uint => item}`;

/** The corpus is in CDE, so each message is also tried with the entries of all its maps reversed. */
function holdCardano(suite: Suite): void {
  const corpus = new Suite(join(suite.folder, "../../corpus/messages"));
  const schema = compile(CARDANO);
  for (const [line, hex] of corpus.text("cardano.hex").trim().split("\n").entries()) {
    const bytes = fromHex(hex);
    for (const instance of [bytes, withKeysReversed(bytes)])
      suite.run(`Cardano message ${line + 1}, there and back`, () => holdRoundTrip(schema, instance));
  }
}

/** Each value must have its type. With `true` as its first field, or as an array in place of a map, it must not. */
function holdTypes(
  suite: Suite,
  schema: Schema,
  values: [name: string, type: string, value: unknown][],
  named = false,
): void {
  const statements = values.flatMap(([, type, value]) => [assigning(type, value), assigning(type, planted(value))]);
  const [{ ofModule, ofStatements }] = typeCheck([{ module: schema.toTypeScript({ named }), statements }]);
  suite.run("the types compile", () => same(ofModule, []));
  for (const [index, [name]] of values.entries())
    suite.run(`${name} has its type`, () =>
      same([ofStatements[2 * index], ofStatements[2 * index + 1] !== undefined], [undefined, true]),
    );
}

function planted(value: unknown): unknown {
  if (value instanceof Tag) return new Tag(value.tag, planted(value.value));
  return Array.isArray(value) ? [true, ...value.slice(1)] : [value];
}

function runInstances(suite: Suite, file: string): void {
  const text = suite.text(file);
  for (const [, mark, written] of text.matchAll(/^;;([+-]) (.*)/gm)) {
    // A row of nothing but a comment has its instance on the next line.
    const instance = /^\/\w+\/$/.test(written) ? (/^;;: (.*)/m.exec(text) as RegExpExecArray)[1] : written;
    const name = `${file}: ${instance.slice(0, 30)}`;
    const dispute = DISPUTED.find(
      ([files, instances]) => files.test(file.slice("test/".length)) && instances.test(instance),
    );
    let isValid = false;
    try {
      isValid = compile(text).validate(fromEdn(instance)).ok;
    } catch (error) {
      if (error instanceof TextError && error.reason.includes("not supported")) {
        suite.skip(name, error.reason);
        continue;
      }
      // Two schemas have a range that is none, and so no valid instance.
      if (!/a range needs/.test(`${error}`)) throw error;
    }
    if (dispute && isValid !== (mark === "+")) suite.skip(name, dispute[2]);
    else suite.run(name, () => same(isValid, mark === "+"));
    if (isValid) suite.run(`${name}, there and back`, () => holdRoundTrip(compile(text), fromEdn(instance)));
  }
}

export function eatSchema(suite: Suite): Schema {
  const own = suite.files(/^[^/]+\.cddl$/).filter((name) => !/^(eat|submods)-json/.test(name));
  const external = ["claims-set", "oid-stub", "cwt", "concise-swid-tag", "coswid-tag-stub", "cose-stub", "uccs"].map(
    (name) => `external/${name}.cddl`,
  );
  const files = [...own, ...external].map((name) => ({ name, text: suite.text(name) }));
  return compile([
    ...files,
    { name: "the CoSWID examples' tag", text: "coswid-example = #6.1398229316(concise-swid-tag)" },
  ]);
}

export function eat(suite: Suite): void {
  const schema = eatSchema(suite);
  const instances: [file: string, rule: string][] = [];
  for (const file of suite.files(/^Example-.*\.diag$/)) {
    const rule = file.includes("coswid/")
      ? "coswid-example"
      : file.startsWith("Example-Tokens")
        ? "EAT-CBOR-Token"
        : "Claims-Set";
    suite.run(file, () => holdRoundTrip(schema, fromEdn(suite.text(file)), rule));
    instances.push([file, rule]);
  }
  const typeNameOf = (rule: string): string => rule.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());
  for (const named of [false, true]) {
    const valueIn = (file: string, rule: string): unknown => schema.decode(fromEdn(suite.text(file)), { rule, named });
    holdTypes(
      suite,
      schema,
      instances.map(([file, rule]) => [file, typeNameOf(rule), valueIn(file, rule)]),
      named,
    );
  }
}

/** A schema that needs RFC 9741, with instances in CBOR and in JSON. */
export function schemas(suite: Suite): void {
  const names = suite
    .files(/^measured-component.*\.cddl$/)
    .sort((a, b) => Number(b.endsWith("mc.cddl")) - Number(a.endsWith("mc.cddl")));
  const data = new Suite(join(suite.folder, "../cddl/data"));
  const imports = (name: string): string | undefined =>
    existsSync(join(data.folder, `${name}.cddl`))
      ? data.text(`${name}.cddl`).replace(/^\S+\.cddl$/, (target) => data.text(target))
      : undefined;
  const schema = compile(
    names.map((name) => ({ name, text: suite.text(name) })),
    { imports },
  );
  for (const file of suite.files(/\.(diag|json)$/)) {
    const isJson = file.endsWith(".json");
    const { violations, features } = isJson
      ? schema.validateJson(suite.text(file))
      : schema.validate(fromEdn(suite.text(file)));
    if (!isJson) suite.run(`${file}, there and back`, () => holdRoundTrip(schema, fromEdn(suite.text(file))));
    suite.run(file, () => same([violations, features], [[], [isJson ? "json" : "cbor"]]));
  }
}
