/** The commands that give the input back in another form. */

import { CborError, check, convert, type Integer } from "@cbor-profiles/cbor";
import { basics, isInlineRecord, isReference } from "@cbor-profiles/cbor/internal";
import {
  DEFAULT_MAX_DEPTH,
  formatViolation,
  inspect,
  Outline,
  pipelineOf,
  requireConforming,
  wellFormed,
} from "@cbor-profiles/core";
import type { CommandDefinition } from "../io/command.js";
import { Emitter } from "../io/emit.js";
import { DONE, VIOLATIONS } from "../io/failure.js";
import {
  embeddedFlag,
  type Flags,
  indentFlag,
  inputFlags,
  linesFlag,
  openFlag,
  optionsOf,
  profileFlag,
  sequenceFlag,
  toFlag,
} from "../io/flags.js";
import { aboutWhat, tellHints } from "../io/report.js";
import { workOnEach } from "../io/report-each.js";
import { type Source, within } from "../io/source.js";
import { tell } from "../io/terminal.js";

/** Gives the bytes to write for a stretch, and tells `fail` of a fault that does not stop the work. */
type Transform = (bytes: Uint8Array, place: { source: Source; offset: number; fail(): void }) => Uint8Array;

async function pourEach(inputs: string[], flags: Flags, emitter: Emitter, transform: Transform): Promise<number> {
  let isComplete = true;
  const status = await workOnEach(inputs, flags, async (source) => {
    const wasComplete = isComplete;
    isComplete = false;
    const own = await pour(source, flags, emitter, transform);
    isComplete = wasComplete;
    return own;
  });
  emitter.finish(isComplete);
  return status;
}

/** Passes each stretch through `transform`. Where a sequence fails, the items before the fault are written first. */
async function pour(source: Source, flags: Flags, emitter: Emitter, transform: Transform): Promise<number> {
  let status = DONE;
  const fail = (): void => {
    status = VIOLATIONS;
  };
  for await (const stretch of source.stretches()) {
    if (stretch.offset === 0) tellHints(source);
    const run = (bytes: Uint8Array): Uint8Array =>
      within({ ...stretch, bytes }, () => transform(bytes, { source, offset: stretch.offset, fail }));
    let result: Uint8Array;
    try {
      result = run(stretch.bytes);
    } catch (error) {
      const good =
        flags.sequence && error instanceof CborError
          ? itemsBefore(stretch.bytes, error.offset - stretch.offset)
          : undefined;
      if (good) await emitter.add(run(good));
      throw error;
    }
    await emitter.add(result);
  }
  await emitter.endInput();
  return status;
}

function itemsBefore(bytes: Uint8Array, offset: number): Uint8Array {
  const before = bytes.subarray(0, offset);
  const outline = new Outline(0);
  let end = 0;
  while (outline.advance(before) === "complete") end = outline.position;
  return bytes.subarray(0, end);
}

function conforming(bytes: Uint8Array, flags: Flags, pipeline = basics(optionsOf(flags)).pipeline): Uint8Array {
  requireConforming(bytes, { ...basics(optionsOf(flags)), pipeline, extent: flags.sequence ? "sequence" : "one" });
  return bytes;
}

const BYTES_BY_DEFAULT = "hex on a terminal, else bin";

export const convertCommand: CommandDefinition = {
  usage: "convert [input]",
  summary: "rewrite bytes under a profile, changing only what it forbids",
  flags: [profileFlag("cde"), ...inputFlags(), linesFlag(), toFlag(BYTES_BY_DEFAULT), sequenceFlag(), indentFlag()],
  examples: ["convert a2616201616102 --to hex", "convert in.cbor --profile dcbor --output out.cbor"],
  run: (inputs, flags, output) =>
    pourEach(inputs, flags, new Emitter(output, flags), (bytes) => convert(bytes, optionsOf(flags))),
};

export const encodeCommand: CommandDefinition = {
  ...convertCommand,
  usage: "encode [input]",
  summary: "turn diagnostic notation or JSON into CBOR",
  flags: [profileFlag("general"), ...inputFlags(), linesFlag(), toFlag(BYTES_BY_DEFAULT), sequenceFlag(), indentFlag()],
  examples: [`encode '{"b": 2.0, "a": 1}' --profile dcbor --to hex`, "encode data.json --output data.cbor"],
  run: (inputs, flags, output) => convertCommand.run(inputs, { ...flags, prefersNotation: true }, output),
};

export const decodeCommand: CommandDefinition = {
  usage: "decode [input]",
  summary: "turn CBOR into JSON, warning of what is lost",
  flags: [profileFlag("general"), ...inputFlags(), linesFlag(), toFlag("json"), sequenceFlag(), indentFlag()],
  examples: ["decode a26161016162820203", "decode --sequence log.cbor > log.jsonl"],
  run(inputs, flags, output) {
    let isTold = false;
    return pourEach(inputs, flags, new Emitter(output, flags, "json"), (bytes) => {
      conforming(bytes, flags);
      const tag = isTold ? undefined : firstPositionalTag(bytes, flags);
      if (tag !== undefined)
        tell(
          `tag ${tag} belongs to references or records, which this output does not follow; give --expand`,
          "warning",
        );
      isTold ||= tag !== undefined;
      return bytes;
    });
  },
};

function firstPositionalTag(bytes: Uint8Array, { maxDepth = DEFAULT_MAX_DEPTH }: Flags): Integer | undefined {
  let found: Integer | undefined;
  const onTag = (tag: Integer): void => {
    if (isReference(tag) || isInlineRecord(tag)) found ??= tag;
  };
  inspect(bytes, { pipeline: pipelineOf(wellFormed), maxDepth, extent: "sequence", onTag });
  return found;
}

export const diagCommand: CommandDefinition = {
  usage: "diag [input]",
  summary: "print diagnostic notation, which reads back as the same bytes",
  flags: [
    profileFlag("general"),
    ...inputFlags(),
    linesFlag(),
    sequenceFlag(),
    embeddedFlag(),
    openFlag(),
    indentFlag(),
  ],
  examples: ["diag bf6161fa3fc00000ff", "diag --indent --open mdoc.hex"],
  // What is well-formed is printed, even where the profile refuses it.
  run: (inputs, flags, output) =>
    pourEach(inputs, flags, new Emitter(output, flags, "edn"), (bytes, { source, offset, fail }) => {
      conforming(bytes, flags, pipelineOf(wellFormed));
      for (const violation of check(bytes, optionsOf(flags)).violations) {
        const moved = formatViolation({ ...violation, offset: offset + violation.offset });
        tell(
          `${source.isOneOfMany ? `${source.name}: ` : ""}not ${flags.profile}${aboutWhat(source.reading)}: ${moved}`,
          "warning",
        );
        fail();
      }
      return bytes;
    }),
};
