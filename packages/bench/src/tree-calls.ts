/** The calls that walk a whole input, beside those of a release: time, and the peak memory of a fresh process. */
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { loadBuilt, releasedFile, THIS_CHECKOUT } from "./built.js";
import { isolated, peakMegabytes } from "./isolated.js";
import { median, printTable } from "./table.js";
import { callsPerSecond } from "./timer.js";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { release: { type: "string" }, received: { type: "string" } },
});
const RUNS = 3;
const SCHEMA = "log = [* {id: uint, name: tstr, score: number, active: bool, tags: [* tstr]}]";
const TOKEN = `61(18([<<{1: -7}>>, {4: 'key-1'}, <<{1: "auth.example.com", 2: "user", 4: 1797768000, 6: 1797764400, 7: h'0b71'}>>, h'${"5e".repeat(64)}']))`;

type Load = typeof loadBuilt;

/** Each prepares its work on 6 MB of small records, whose keys are not sorted. */
const CALLS: Record<string, (load: Load, bytes: Uint8Array) => Promise<() => unknown>> = {
  decode: (load, bytes) =>
    load().then(
      ({ decode }) =>
        () =>
          decode(bytes),
    ),
  convert: (load, bytes) =>
    load().then(
      ({ convert }) =>
        () =>
          convert(bytes, { profile: "cde" }),
    ),
  compare: (load, bytes) =>
    load().then(
      ({ compare }) =>
        () =>
          compare(bytes),
    ),
  toEdn: (load, bytes) =>
    load("edn").then(
      ({ toEdn }) =>
        () =>
          toEdn(bytes),
    ),
  async validate(load, bytes) {
    const schema = (await load("cddl")).compile(SCHEMA);
    return () => {
      if (!schema.validate(bytes).ok) throw new Error("the records should be valid");
    };
  },
  async checkCwt(load) {
    const [{ checkCwt }, token] = [await load("cose"), (await load("edn")).fromEdn(TOKEN)];
    return () => checkCwt(token);
  },
  async "checkCwt on 4 health certificates"(load) {
    const { checkCwt } = await load("cose");
    const folder = join(flags.received as string, "health-certificate");
    const tokens = readdirSync(folder).map((file) =>
      Buffer.from(JSON.parse(readFileSync(join(folder, file), "utf8")).COSE, "hex"),
    );
    return () => tokens.map((token) => checkCwt(token));
  },
};

async function measure(name: string, checkout: string, file: string): Promise<number[]> {
  const load = ((entry: string = "index") => import(releasedFile(checkout, entry).href)) as Load;
  const work = await CALLS[name](load, readFileSync(file));
  // One call on the large input is timed cold, as a program makes it. Tokens are timed warm.
  const isWarm = name.startsWith("checkCwt");
  if (isWarm) callsPerSecond(work, 500);
  return [1000 / callsPerSecond(work, isWarm ? 500 : 1), peakMegabytes()];
}

async function report(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "cbor-profiles-tree-"));
  const file = join(folder, "records.cbor");
  const records = Array.from({ length: 100_000 }, (_, id) => ({
    id,
    name: `user ${id}`,
    score: (id % 200) / 4,
    active: id % 3 > 0,
    tags: ["a", "bc"],
  }));
  writeFileSync(file, (await loadBuilt()).encode(records));
  const checkouts = [THIS_CHECKOUT, ...(flags.release ? [flags.release] : [])];
  const rows = [["call", "ms", "peak MB", ...(flags.release ? ["release ms", "release peak MB"] : [])]];
  for (const name of Object.keys(CALLS).filter((call) => flags.received || !call.includes("health"))) {
    const runs = Array.from({ length: RUNS }, () =>
      checkouts.flatMap((checkout) =>
        isolated<number[]>(import.meta.url, [
          name,
          checkout,
          file,
          ...(flags.received ? ["--received", flags.received] : []),
        ]),
      ),
    );
    const figures = runs[0].map((_, column) => median(runs.map((run) => run[column])));
    rows.push([name, ...figures.map((figure) => figure.toFixed(figure < 1 ? 4 : 0))]);
  }
  rmSync(folder, { recursive: true });
  printTable(rows);
}

if (positionals.length === 0) await report();
else console.log(JSON.stringify(await measure(positionals[0], positionals[1], positionals[2])));
