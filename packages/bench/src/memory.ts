/** Peak memory of decoding, what stays held after calls, and a 1 GB stream. Each runs in a process of its own. */
import { spawnSync } from "node:child_process";
import {
  createReadStream,
  createWriteStream,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { loadBuilt } from "./built.js";
import { heldMegabytes, heldNow, isolated, peakMegabytes, requireThat } from "./isolated.js";
import { LIBRARIES } from "./libraries.js";
import { printTable } from "./table.js";
import { loadWorkloads } from "./workloads.js";

const { values: flags, positionals } = parseArgs({ allowPositionals: true, options: { corpus: { type: "string" } } });
const ours = await loadBuilt();
const { check, decode, decodeMembers, decodeSequence, decodeStream, encode, encodeMembers, encodeSequence } = ours;
const CDE = { profile: "cde" } as const;
const COPIES = 16;
const RECORDS = 4_100_000;

const PARTS: Record<string, (...args: string[]) => Promise<number[]>> = {
  async decode(name, file) {
    const library = await LIBRARIES[name]({
      ours,
      workload: { name: file, group: "documents" },
      hasOnlyTextKeys: true,
    });
    const bytes = readFileSync(file);
    const [held, peak] = [await heldMegabytes(), peakMegabytes()];
    const kept = [library?.decode?.(bytes)];
    const growth = peakMegabytes() - peak;
    const withValue = await heldMegabytes();
    kept.pop();
    return [bytes.length / 1e6, withValue - held, growth, (await heldMegabytes()) - held];
  },

  async large() {
    const held = await heldMegabytes();
    decode(encode({ text: "é水".repeat(2e7), bytes: new Uint8Array(1e8) }, CDE), CDE);
    return [(await heldMegabytes()) - held];
  },

  async keys() {
    const held = await heldMegabytes();
    for (let index = 0; index < 1_000_000; index++) {
      const bytes = encode({ [`key ${index}`]: index }, CDE);
      if (!check(bytes, CDE).ok || decode(bytes, CDE) === undefined) throw new Error("a wrong result");
    }
    return [(await heldMegabytes()) - held];
  },

  /** Measured before the job ends, since until then a `WeakRef` keeps all that it was made for. */
  async calls(kind) {
    const text = "x".repeat(6000);
    const failing = (): void => {
      try {
        encode([text, Symbol()]);
      } catch (error) {
        if (!(error instanceof ours.CborError)) throw error;
      }
    };
    const sequence = encodeSequence(Array(2000).fill({ text }));
    const [first, second] = [decodeSequence(sequence), decodeSequence(sequence)];
    const calls: Record<string, () => unknown> = {
      nested: () => encode({ toCBOR: () => [text, encode(text), encode(text, { pooled: true })] }),
      failing,
      interleaved: () => [first.next(), encode(text, { pooled: true }), failing(), second.next(), encode(text)],
    };
    const held = await heldMegabytes();
    for (let turn = 0; turn < 1000; turn++) calls[kind]();
    return [heldNow() - held];
  },

  /** The peak of one call on 7 MB of small maps. For `diff`, the second input has each map's keys in the other order. */
  async walk(call) {
    const arrayOf = (hex: string): Buffer =>
      Buffer.concat([Buffer.from("9a000f4240", "hex"), Buffer.alloc(7_000_000, hex, "hex")]);
    const bytes = arrayOf("a2616101616202");
    const calls: Record<string, () => unknown> = {
      decode: () => decode(bytes),
      diff: () => ours.diff(bytes, arrayOf("a2616202616101")),
      expand: () => ours.expand(bytes),
    };
    calls[call]();
    return [peakMegabytes()];
  },

  async stream() {
    const perBlock = 1500;
    const block = encodeSequence(
      Array.from({ length: perBlock }, (_, id) => ({ id, sensor: "temperature", value: id / 7 })),
      CDE,
    );
    const blocks = Math.ceil(1e9 / block.length);
    function* chunks(): Generator<Uint8Array> {
      // Fresh buffers, cut inside an item, as a socket gives them.
      for (let turn = 0; turn < blocks; turn++) yield* [block.slice(0, 1001), block.slice(1001)];
    }
    const start = performance.now();
    let items = 0;
    for await (const _ of decodeStream(Readable.from(chunks()), CDE)) items++;
    if (items !== blocks * perBlock) throw new Error("items were lost");
    return [items, (performance.now() - start) / 1000, peakMegabytes()];
  },

  /** One array goes into a file, and comes back from it. */
  async members(file) {
    function* records(): Generator<object> {
      for (let id = 0; id < RECORDS; id++) yield { id, sensor: "temperature", value: id / 7, note: "n".repeat(200) };
    }
    await pipeline(encodeMembers(records(), { ...CDE, length: RECORDS }), createWriteStream(file));
    let count = 0;
    for await (const { id } of decodeMembers<{ id: number }>(createReadStream(file), CDE))
      if (id !== count++) throw new Error("a member is out of place");
    if (count !== RECORDS) throw new Error("members were lost");
    return [statSync(file).size / 1e6, peakMegabytes()];
  },
};

function peakOfCommand(...args: string[]): number {
  const command = fileURLToPath(new URL("../../../dist/cli.cjs", import.meta.url));
  const atExit = 'data:text/javascript,process.on("exit", () => console.log(process.resourceUsage().maxRSS))';
  const { status, stdout } = spawnSync(process.execPath, ["--import", atExit, command, ...args], { encoding: "utf8" });
  requireThat(status === 0, `the command exits with ${status}`);
  return (1024 * Number(stdout.trim().split("\n").at(-1))) / 1e6;
}

function report(): void {
  const run = (...args: string[]): number[] => isolated(import.meta.url, args);
  const folder = mkdtempSync(join(tmpdir(), "cbor-profiles-memory-"));
  const rows = [
    [`${COPIES} copies, MB`, "input", "value", "peak growth", "held after", "cbor-x value", "cbor-x peak growth"],
  ];
  for (const workload of loadWorkloads({ corpus: flags.corpus })) {
    if (workload.group !== "documents" || workload.name === "record") continue;
    const { name, json } = workload;
    const file = join(folder, name);
    writeFileSync(file, encode(Array(COPIES).fill(JSON.parse(json)), CDE));
    const figures = run("decode", "cde", file);
    rows.push([
      name,
      ...[...figures, ...run("decode", "cbor-x views", file).slice(1, 3)].map((figure) => figure.toFixed(1)),
    ]);
    requireThat(figures[3] < 2, `${figures[3]} MB stay held after decoding ${name}`);
  }
  const array = join(folder, "array.cbor");
  const [size, membersPeak] = run("members", array);
  const commandPeak = peakOfCommand("check", array);
  rmSync(folder, { recursive: true });
  printTable(rows);

  const [[afterLarge], [afterKeys], [items, seconds, peak]] = [run("large"), run("keys"), run("stream")];
  console.log(`Held after encoding and decoding 200 MB: ${afterLarge.toFixed(1)} MB`);
  console.log(`Held after a million distinct keys: ${afterKeys.toFixed(1)} MB`);
  console.log(
    `A 1 GB stream of ${items} items: ${seconds.toFixed(0)} s, with a peak of ${peak.toFixed(0)} MB for the whole process`,
  );
  console.log(
    `One array of ${size.toFixed(0)} MB: a peak of ${membersPeak.toFixed(0)} MB to write and read it, and ${commandPeak.toFixed(0)} MB for the command to check it`,
  );
  requireThat(size >= 1000 && Math.max(membersPeak, commandPeak) < 150, "the array took 150 MB or more");
  requireThat(afterLarge < 2 && afterKeys < 10, "too much stays held");
  requireThat(peak < 150, "the stream took 150 MB or more");
  for (const kind of ["nested", "failing", "interleaved"]) {
    const [held] = run("calls", kind);
    console.log(`Held within one job after a thousand ${kind} calls: ${held.toFixed(1)} MB`);
    requireThat(held < 8, `${kind} calls hold more than one spare buffer`);
  }
  const [decoding, ...walks] = ["decode", "diff", "expand"].map((call) => run("walk", call)[0]);
  console.log(
    `Peaks on 7 MB of small maps, for decode, diff and expand: ${[decoding, ...walks].map(Math.round).join(", ")} MB`,
  );
  requireThat(Math.max(...walks) < 2 * decoding, "diff or expand takes twice the memory of decode");
}

if (positionals.length === 0) report();
else console.log(JSON.stringify(await PARTS[positionals[0]](...positionals.slice(1))));
