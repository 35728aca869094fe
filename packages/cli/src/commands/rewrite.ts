/** The commands that give the input back in another form. */

import { check, convert, type Integer } from "@cbor-profiles/cbor";
import { isInlineRecord, isReference, STRINGS_STAY } from "@cbor-profiles/cbor/internal";
import { DEFAULT_MAX_DEPTH, formatViolation, inspect, pipelineOf, wellFormed } from "@cbor-profiles/core";
import type { CommandDefinition } from "../io/command.js";
import { Emitter } from "../io/emit.js";
import {
  type Flags,
  indentFlag,
  inputFlags,
  linesFlag,
  optionsOf,
  profileFlag,
  sequenceFlag,
  toFlag,
} from "../io/flags.js";
import { pipeEach } from "../io/pipe.js";
import { tell } from "../io/terminal.js";
import { requireConformingTo } from "../io/validation.js";

const BYTES_BY_DEFAULT = "hex on a terminal, else bin";

export const convertCommand: CommandDefinition = {
  usage: "convert [input]",
  summary: "rewrite bytes under a profile, changing only what it forbids",
  flags: [profileFlag("cde"), ...inputFlags(), linesFlag(), toFlag(BYTES_BY_DEFAULT), sequenceFlag(), indentFlag()],
  examples: ["convert a2616201616102 --to hex", "convert in.cbor --profile dcbor --output out.cbor"],
  run(inputs, flags, output) {
    const options = optionsOf(flags);
    let hasWarned = false;
    return pipeEach(inputs, flags, new Emitter(output, flags), (bytes) => {
      const converted = convert(bytes, options);
      const [left] = hasWarned ? [] : check(converted, { ...options, embedded: "all", maxViolations: 1 }).violations;
      if (left)
        tell(
          `${STRINGS_STAY}, and the CBOR inside one is not ${flags.profileName}; in the result, ${formatViolation(left)}`,
          "warning",
        );
      hasWarned ||= left !== undefined;
      return converted;
    });
  },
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
    let hasWarned = false;
    return pipeEach(inputs, flags, new Emitter(output, flags, "json"), (bytes) => {
      requireConformingTo(flags, bytes);
      const tag = hasWarned ? undefined : firstPositionalTag(bytes, flags);
      if (tag !== undefined)
        tell(
          `tag ${tag} belongs to references or records, which this output does not follow; give --expand`,
          "warning",
        );
      hasWarned ||= tag !== undefined;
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
