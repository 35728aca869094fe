/** The commands that give the input back in another form. */

import { CborError, check, convert } from "@cbor-profiles/cbor";
import { basics } from "@cbor-profiles/cbor/internal";
import { formatViolation, Outline, pipelineOf, requireConforming, wellFormed } from "@cbor-profiles/core";
import type { CommandDefinition } from "../io/command.js";
import { Emitter } from "../io/emit.js";
import { DONE, VIOLATIONS } from "../io/failure.js";
import {
  embeddedFlag,
  type Flags,
  indentFlag,
  inputFlags,
  optionsOf,
  profileFlag,
  sequenceFlag,
  toFlag,
} from "../io/flags.js";
import { sourcesFor, within } from "../io/source.js";
import { tell } from "../io/terminal.js";

/** Passes each stretch through `transform`. Where a sequence fails, the items before the fault are written first. */
async function pour(
  inputs: string[],
  flags: Flags,
  emitter: Emitter,
  transform: (bytes: Uint8Array, offset: number) => Uint8Array,
): Promise<number> {
  for await (const stretch of sourcesFor(inputs, flags)[0].stretches()) {
    const run = (bytes: Uint8Array): Uint8Array =>
      within({ ...stretch, bytes }, () => transform(bytes, stretch.offset));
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
  await emitter.finish();
  return DONE;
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
  flags: [profileFlag("cde"), ...inputFlags(), toFlag(BYTES_BY_DEFAULT), sequenceFlag(), indentFlag()],
  examples: ["convert a2616201616102 --to hex", "convert in.cbor --profile dcbor --output out.cbor"],
  run: (inputs, flags, output) =>
    pour(inputs, flags, new Emitter(output, flags), (bytes) => convert(bytes, optionsOf(flags))),
};

export const encodeCommand: CommandDefinition = {
  ...convertCommand,
  usage: "encode [input]",
  summary: "turn diagnostic notation or JSON into CBOR",
  flags: [profileFlag("general"), ...inputFlags(), toFlag(BYTES_BY_DEFAULT), sequenceFlag(), indentFlag()],
  examples: [`encode '{"b": 2.0, "a": 1}' --profile dcbor --to hex`, "encode data.json --output data.cbor"],
  run: (inputs, flags, output) => convertCommand.run(inputs, { ...flags, prefersNotation: true }, output),
};

export const decodeCommand: CommandDefinition = {
  usage: "decode [input]",
  summary: "turn CBOR into JSON, warning of what is lost",
  flags: [profileFlag("general"), ...inputFlags(), toFlag("json"), sequenceFlag(), indentFlag()],
  examples: ["decode a26161016162820203", "decode --sequence log.cbor > log.jsonl"],
  run: (inputs, flags, output) =>
    pour(inputs, flags, new Emitter(output, flags, "json"), (bytes) => conforming(bytes, flags)),
};

export const diagCommand: CommandDefinition = {
  usage: "diag [input]",
  summary: "print diagnostic notation, which reads back as the same bytes",
  flags: [profileFlag("general"), ...inputFlags(), sequenceFlag(), embeddedFlag(), indentFlag()],
  examples: ["diag bf6161fa3fc00000ff", "diag --indent --embedded mdoc.hex"],
  async run(inputs, flags, output) {
    let status = DONE;
    // What is well-formed is printed, even where the profile refuses it.
    await pour(inputs, flags, new Emitter(output, flags, "edn"), (bytes, offset) => {
      conforming(bytes, flags, pipelineOf(wellFormed));
      for (const violation of check(bytes, optionsOf(flags)).violations) {
        tell(
          `not ${flags.profile}: ${formatViolation({ ...violation, offset: offset + violation.offset })}`,
          "warning",
        );
        status = VIOLATIONS;
      }
      return bytes;
    });
    return status;
  },
};
