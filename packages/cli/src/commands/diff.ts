import { CborError } from "@cbor-profiles/cbor";
import { diffOpening, requireConforming } from "@cbor-profiles/cbor/internal";
import { counted, DEFAULT_MAX_DEPTH, escaped, formatPath, pipelineOf, wellFormed } from "@cbor-profiles/core";
import type { CommandDefinition } from "../io/command.js";
import { DONE, VIOLATIONS } from "../io/failure.js";
import { inputFlags, jsonFlag, profileFlag } from "../io/flags.js";
import { readingNote, tellHints, writeJson } from "../io/report.js";
import { sourcesFor } from "../io/sources.js";
import { tell } from "../io/terminal.js";

const VERDICTS = { bytes: "the same bytes", value: "the same value in different bytes", no: "different values" };

export const diffCommand: CommandDefinition = {
  usage: "diff <first> <second>",
  summary: "say why two encodings hash differently, inside byte strings too",
  flags: [profileFlag("general"), ...inputFlags(), jsonFlag()],
  examples: ["diff a2616101616202 a2616202616101", "diff ours.cbor theirs.cbor --profile dcbor"],
  async run(inputs, flags, output) {
    const { profile, maxDepth = DEFAULT_MAX_DEPTH } = flags;
    const both: Uint8Array[] = [];
    const sources = sourcesFor(inputs, flags);
    for (const source of sources) {
      const bytes = await source.whole();
      const which = both.length === 0 ? "first" : "second";
      if (flags.from === undefined && !flags.json) tell(`read the ${which} input as ${source.reading.form}`);
      tellHints(source);
      try {
        requireConforming(bytes, { pipeline: pipelineOf(wellFormed), maxDepth });
      } catch (error) {
        if (!(error instanceof CborError)) throw error;
        tell(`in the ${which} input, ${error.message}`, "error");
        return VIOLATIONS;
      }
      both.push(bytes);
    }
    const embedded = flags.embedded && !flags.open ? true : "all";
    const { result, opened } = diffOpening(both[0], both[1], { profile, maxDepth, embedded });
    const coverageNote = opened > 0 ? `, found by looking inside ${counted(opened, "byte string")} of each input` : "";
    const { same, differences, cutShort } = result;
    const { paint } = output;
    const count =
      same === "bytes" ? "" : `: ${cutShort ? "more than " : ""}${counted(differences.length, "difference")}`;
    const lines = differences.map(
      ({ path, offsetA, offsetB, cause, message }) =>
        `  ${paint("bold", `bytes ${offsetA} and ${offsetB} at ${formatPath(path)}`)}: ${escaped(message)} ${paint("dim", `(${cause})`)}`,
    );
    if (flags.json) await writeJson(output, { ...result, embedded, opened });
    else
      await output.line(
        [
          paint(same === "bytes" ? "green" : same === "value" ? "yellow" : "red", VERDICTS[same]) +
            count +
            coverageNote +
            [...new Set(sources.map(({ reading }) => readingNote(reading)))].join(""),
          ...lines,
        ].join("\n"),
      );
    output.finish();
    return same === "bytes" ? DONE : VIOLATIONS;
  },
};
