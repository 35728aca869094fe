import { check } from "@cbor-profiles/cbor";
import { formatViolation } from "@cbor-profiles/core";
import type { Annotation } from "@cbor-profiles/edn/internal";
import type { CommandDefinition } from "../io/command.js";
import { Emitter } from "../io/emit.js";
import { indentFlag, inputFlags, linesFlag, optionsOf, profileFlag, sequenceFlag } from "../io/flags.js";
import { pipeEach } from "../io/pipe.js";
import { readingNote } from "../io/report.js";
import { lenientFlags, loadSchema, ruleFlag, schemaFlag } from "../io/schema-files.js";
import { tell } from "../io/terminal.js";
import { requireWellFormed } from "../io/validation.js";
export const diagCommand: CommandDefinition = {
  usage: "diag [input]",
  summary: "print diagnostic notation, which reads back as the same bytes",
  flags: [
    profileFlag("general"),
    ...inputFlags(),
    linesFlag(),
    sequenceFlag(),
    indentFlag(),
    schemaFlag("a schema whose names for integer keys are written as comments"),
    ruleFlag(),
    ...lenientFlags(),
  ],
  examples: ["diag bf6161fa3fc00000ff", "diag --indent --open mdoc.hex", "diag --schema claims.cddl claims.cbor"],
  run(inputs, flags, output) {
    const { rule, maxDepth } = flags;
    const schema = flags.schema && loadSchema(flags);
    const namesFor = (item: Uint8Array): Map<number, Annotation> | undefined => {
      const annotations = new Map<number, Annotation>();
      const mismatch = schema?.validate(item, { rule, maxDepth }, { annotations }).violations[0];
      if (mismatch)
        tell(
          `this does not match the schema, so names may be wrong or missing: ${formatViolation(mismatch)}`,
          "warning",
        );
      return annotations;
    };
    // Well-formed input is printed even if it violates the profile.
    return pipeEach(
      inputs,
      flags,
      new Emitter(output, flags, "edn", schema && namesFor),
      (bytes, { source, offset, fail }) => {
        requireWellFormed(flags, bytes);
        for (const violation of check(bytes, optionsOf(flags)).violations) {
          const moved = formatViolation({ ...violation, offset: offset + violation.offset });
          tell(
            `${source.isOneOfMany ? `${source.name}: ` : ""}not ${flags.profileName}${readingNote(source.reading)}: ${moved}`,
            "warning",
          );
          fail();
        }
        return bytes;
      },
    );
  },
};
