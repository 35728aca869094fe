/** Turns the command's arguments into inputs. */

import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { concat } from "@cbor-profiles/core";
import { Budget, compressionOf, encodingOf } from "@cbor-profiles/input";
import { CallError, fileError } from "./failure.js";
import type { Flags } from "./flags.js";
import { prepend, readAll, Source } from "./source.js";
import { tell } from "./terminal.js";

/** The limit, in characters, keeps a file without line ends from filling the memory. */
const LONGEST_LINE = 32 * 2 ** 20;
/** This many bytes are enough to detect the text encoding and any compression. */
const SHORTEST_START = 4;

/** One input for each argument, or standard input. */
export function sourcesFor(inputs: readonly string[], flags: Flags, isMany: boolean = inputs.length > 1): Source[] {
  if (inputs.filter((input) => input === "-").length > 1) throw new CallError("standard input can be read only once");
  return (inputs.length > 0 ? inputs : ["-"]).map((input) => Source.of(input, flags, isMany));
}

/** Like `sourcesFor`, but replaces each folder by the files in it. */
export function sourcesWithin(inputs: readonly string[], flags: Flags): Source[] {
  const isFolder = inputs.map((input) => input !== "-" && existsSync(input) && statSync(input).isDirectory());
  const files = inputs.flatMap((input, index) => {
    const found = isFolder[index] ? filesIn(input) : [input];
    if (found.length === 0) throw new CallError(`${input}: this folder holds no file`);
    return found;
  });
  return sourcesFor(files, flags, files.length > 1 || isFolder.includes(true));
}

/** Lists files recursively, sorted by name. Hidden entries are skipped, and links to folders are not followed. */
function filesIn(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !name.startsWith("."));
    return entries
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        if (entry.isDirectory()) return filesIn(path);
        return statSync(path, { throwIfNoEntry: false })?.isFile() ? [path] : [];
      });
  } catch (error) {
    throw fileError(folder, error);
  }
}

/** The inputs themselves, or with `--lines`, their lines that are not blank. */
export async function* eachInput(sources: readonly Source[], { lines, from }: Flags): AsyncGenerator<Source> {
  if (!lines) yield* sources;
  else if (from === "bin") throw new CallError("binary has no lines; for several items, give --sequence");
  else for (const source of sources) yield* linesOf(source);
}

async function* linesOf(source: Source): AsyncGenerator<Source> {
  let number = 0;
  let unfinished = "";
  let endedInReturn = false;
  for await (const text of textOf(source)) {
    // A chunk can end between the two characters of a line end.
    const lines = text.slice(Number(endedInReturn && text.startsWith("\n"))).split(/\r\n?|\n/);
    if (text !== "") endedInReturn = text.endsWith("\r");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() as string;
    for (const line of lines) {
      number++;
      if (line.trim() !== "") yield source.line(number, line.trim());
    }
    if (unfinished.length > LONGEST_LINE)
      throw new CallError(`${source.name}: line ${number + 1} has more than ${LONGEST_LINE} characters`);
  }
  if (unfinished.trim() !== "") yield source.line(number + 1, unfinished.trim());
}

/** Bytes that are not valid text become U+FFFD. `Source.whole` later refuses a line that contains it. */
async function* textOf(source: Source): AsyncGenerator<string> {
  if (source.kind === "data") {
    // Text without a line end is more likely the name of a file that is not there.
    if (!source.argument.includes("\n")) throw new CallError(`${source.argument}: no such file`);
    yield source.argument;
    return;
  }
  const chunks = source.chunks();
  let start: Uint8Array = new Uint8Array();
  while (start.length < SHORTEST_START) {
    const { done, value } = await chunks.next();
    if (done) break;
    start = concat([start, value]);
  }
  if (compressionOf(start)) {
    const all = await readAll(prepend([start], chunks));
    const inflated = new Budget().inflate(all);
    if (inflated) tell(`read ${source.name} as ${inflated.layer}, then lines`);
    start = inflated?.content ?? all;
  }
  const decoder = new TextDecoder(encodingOf(start));
  for await (const chunk of prepend([start], chunks)) yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}
