/** What a schema adds to decoding, and what names add to encoding. Usage: schemas.ts VECTORS [--release CHECKOUT] */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { releasedFile, THIS_CHECKOUT } from "./built.js";
import { median, printTable } from "./table.js";

const { values: flags, positionals } = parseArgs({ allowPositionals: true, options: { release: { type: "string" } } });
const [vectors] = positionals;
const [ROUNDS, MILLISECONDS] = [9, 60];

const load = (checkout: string, entry: string) => import(releasedFile(checkout, entry).href);
const { decode, encode } = await load(THIS_CHECKOUT, "index");
const { fromEdn } = await load(THIS_CHECKOUT, "edn");

function textsIn(folder: string, pattern: RegExp): string[] {
  const names = readdirSync(join(vectors, folder), { recursive: true }) as string[];
  return names.filter((name) => pattern.test(name)).map((name) => readFileSync(join(vectors, folder, name), "utf8"));
}

const commands = Array.from({ length: 40 }, (_, index) => `module.command${index}`);
const eat =
  /^((?!(eat|submods)-json)[^/]+|external.(claims-set|oid-stub|cwt|concise-swid-tag|coswid-tag-stub|cose-stub|uccs))\.cddl$/;

const CASES: Record<string, [schema: string, rule: string, instances: Uint8Array[]]> = {
  "a 40-way choice": [
    `command = {id: uint, data, * text => any}
     data = (${commands.map((name, index) => `method: "${name}", params: {context: text, ? p${index}: int}`).join(" // ")})`,
    "command",
    commands.map((method, id) => encode({ id, method, params: { context: "a browsing context" } })),
  ],
  "EAT examples": [
    textsIn("eat", eat).join("\n"),
    "Claims-Set",
    textsIn("eat/Example-Payloads", /^[^/]+\.diag$/).map((text) => fromEdn(text)),
  ],
  "COSE examples": [
    textsIn("cddl/data", /^rfc9052\.cddl$/)[0],
    "COSE_Messages",
    textsIn("cose", /\.json$/)
      .map((text) => JSON.parse(text))
      .filter((example) => !example.fail && example.output?.cbor)
      .map((example) => Buffer.from(example.output.cbor, "hex")),
  ],
};

function microsecondsEach<Instance>(instances: readonly Instance[], call: (instance: Instance) => unknown): number {
  const start = performance.now();
  let count = 0;
  for (; performance.now() - start < MILLISECONDS; count += instances.length)
    for (const instance of instances) call(instance);
  return (1000 * (performance.now() - start)) / count;
}

const rows = [
  ["µs for each instance", "decode", "schema.decode", "times decode", ...(flags.release ? ["release"] : [])],
];
for (const [name, [text, rule, instances]] of Object.entries(CASES)) {
  const calls = [(bytes: Uint8Array): unknown => decode(bytes)];
  for (const checkout of [THIS_CHECKOUT, ...(flags.release ? [flags.release] : [])]) {
    const schema = (await load(checkout, "cddl")).compile(text);
    calls.push((bytes) => schema.decode(bytes, { rule }));
  }
  const rounds = Array.from({ length: ROUNDS }, () => calls.map((call) => microsecondsEach(instances, call)));
  const [plain, own, ...release] = calls.map((_, index) => median(rounds.map((round) => round[index])));
  rows.push([name, ...[plain, own, own / plain, ...release].map((figure) => figure.toFixed(1))]);
}
printTable(rows);

const KEYS = { "text keys": ["t", "x"], "integer keys": ["&(t: 0)", "&(x: 1)"] };
const namedRows = [["µs to encode a 20-way choice", "without names", "as decoded", "times", "built afresh", "times"]];
for (const [name, [mark, other]] of Object.entries(KEYS)) {
  const key = (text: string): string => (text.startsWith("&") ? text : `"${text}"`);
  const options = Array.from({ length: 20 }, (_, index) => `{${key(mark)} ^ => ${index}, ? ${key(other)} ^ => int}`);
  const schema = (await load(THIS_CHECKOUT, "cddl")).compile(`a = [* b] b = ${options.join(" / ")}`);
  const afresh = Array.from({ length: 200 }, (_, index) => ({ t: index % 20, x: index }));
  const bytes = schema.encode(afresh, { named: true });
  const runs = [
    [schema.decode(bytes), false],
    [schema.decode(bytes, { named: true }), true],
    [afresh, true],
  ] as const;
  const rounds = Array.from({ length: ROUNDS }, () =>
    runs.map(([value, named]) => microsecondsEach([value], (one) => schema.encode(one, { named }))),
  );
  const [plain, ...others] = runs.map((_, index) => median(rounds.map((round) => round[index])));
  namedRows.push([
    name,
    ...[plain, ...others.flatMap((time) => [time, time / plain])].map((figure) => figure.toFixed(1)),
  ]);
}
printTable(namedRows);
