import { CborError, type CheckResult, check, type Violation } from "@cbor-profiles/cbor";
import { DEFAULT_MAX_VIOLATIONS, verdictOf, violationOf } from "@cbor-profiles/core";
import type { CommandDefinition } from "../io/command.js";
import { embeddedFlag, type Flags, inputFlags, jsonFlag, optionsOf, profileFlag, sequenceFlag } from "../io/flags.js";
import { reportOnEach } from "../io/report-each.js";
import type { Source } from "../io/source.js";

/** Nothing can be read past one of these, unless it lies inside embedded CBOR. */
const FATAL = ["malformed", "truncated", "limit"];

export const checkCommand: CommandDefinition = {
  usage: "check [inputs...]",
  summary: "say where and why bytes fall short of a profile",
  flags: [profileFlag("cde"), ...inputFlags(), sequenceFlag(), embeddedFlag(), jsonFlag()],
  examples: ["check a2616201616102", "check --profile dcbor a.cbor b.cbor", "check --sequence --json - < log.cbor"],
  run: (inputs, flags, output) =>
    reportOnEach(
      inputs,
      flags,
      output,
      { passed: `conforms to ${flags.profile}`, failed: `not ${flags.profile}` },
      (source) => checkSource(source, flags),
    ),
};

async function checkSource(source: Source, flags: Flags): Promise<CheckResult> {
  const options = optionsOf(flags);
  const found: Violation[] = [];
  try {
    for await (const { bytes, offset } of source.stretches()) {
      const { violations } = check(bytes, { ...options, maxViolations: DEFAULT_MAX_VIOLATIONS + 1 });
      found.push(...violations.map((violation) => ({ ...violation, offset: offset + violation.offset })));
      const outer =
        flags.embedded && violations.length > 0 ? check(bytes, { ...options, embedded: false }).violations : violations;
      if (found.length > DEFAULT_MAX_VIOLATIONS || outer.some(({ rule }) => FATAL.includes(rule))) break;
    }
  } catch (error) {
    if (!(error instanceof CborError)) throw error;
    found.push(violationOf(error));
  }
  return verdictOf(found, DEFAULT_MAX_VIOLATIONS);
}
