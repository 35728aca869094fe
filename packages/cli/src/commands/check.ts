import { CborError, type CheckResult, check, type Path, type Violation } from "@cbor-profiles/cbor";
import { checkMembers, checkResultOf, checkUnopened, holdsMembers, violationOf } from "@cbor-profiles/cbor/internal";
import {
  CborNode,
  DEFAULT_MAX_DEPTH,
  DEFAULT_MAX_VIOLATIONS,
  formatPath,
  inspect,
  pipelineOf,
  wellFormed,
} from "@cbor-profiles/core";
import type { CommandDefinition } from "../io/command.js";
import { type Flags, inputFlags, jsonFlag, linesFlag, optionsOf, profileFlag, sequenceFlag } from "../io/flags.js";
import { hintsOf, suggestSequence, unopenedNote } from "../io/report.js";
import { reportOn, reportOnEach } from "../io/report-each.js";
import type { Source } from "../io/source.js";
import { tell } from "../io/terminal.js";

/** The checker cannot read past a violation of these rules, unless the violation is inside embedded CBOR. */
const FATAL = ["malformed", "truncated", "limit"];

/**
 * Larger input is not searched for COSE: the search only produces a hint, and costs several times as much as the check.
 */
const LARGEST_SEARCHED = 4 * 2 ** 20;

/** An array or map of more bytes than this is streamed, and checked one member at a time. */
const LARGEST_IN_MEMORY = 8 * 2 ** 20;

export const checkCommand: CommandDefinition = {
  usage: "check [inputs...]",
  summary: "say where and why bytes fall short of a profile",
  flags: [profileFlag("cde"), ...inputFlags(), linesFlag(), sequenceFlag(), jsonFlag()],
  examples: [
    "check a2616201616102",
    "check --profile dcbor a.cbor fixtures/",
    "check --profile ctap2 --at '$.response.attestationObject' credential.json",
    "check --lines --json - < tokens.log",
  ],
  async run(inputs, flags, output) {
    let coseAt: string | undefined;
    let isAnyUnopened = false;
    const lookForCose = async (bytes: Uint8Array, { name, isOneOfMany }: Source): Promise<void> => {
      const path =
        coseAt === undefined && bytes.length <= LARGEST_SEARCHED ? await firstCoseIn(bytes, flags) : undefined;
      if (path)
        coseAt = `${isOneOfMany ? name : "the input"} ${path.length > 0 ? `holds COSE at ${formatPath(path)}` : "is COSE"}`;
    };
    const status = await reportOnEach(inputs, flags, output, async (source) => {
      let unopened = 0;
      const result = await checkSource(
        source,
        flags,
        (bytes) => lookForCose(bytes, source),
        () => unopened++,
      );
      if (!flags.json && hintsOf(source.reading).length === 0) suggestSequence(result.violations, flags.sequence);
      const { verdict, ...report } = reportOn(
        result,
        output.paint,
        `conforms to ${flags.profileName}`,
        `not ${flags.profileName}`,
      );
      isAnyUnopened ||= unopened > 0;
      const coverage = { embedded: optionsOf(flags).embedded, unopened };
      return {
        ...report,
        result: { ...result, ...coverage },
        verdict: verdict + unopenedNote(unopened),
        isPartial: unopened > 0,
      };
    });
    if (flags.json) return status;
    if (coseAt && !flags.open) tell(`${coseAt}, and check does not look inside what is signed; the command cose does`);
    if (isAnyUnopened) tell("--open also checks every byte string that looks like CBOR");
    return status;
  },
};

/** Returns the path of the first COSE structure. In a sequence, only the first item is searched. */
async function firstCoseIn(bytes: Uint8Array, { maxDepth = DEFAULT_MAX_DEPTH }: Flags): Promise<Path | undefined> {
  if (inspect(bytes, { pipeline: pipelineOf(wellFormed), maxDepth, extent: "first" }).length > 0) return undefined;
  const root = new CborNode(bytes, 0);
  if (!["array", "map", "tag", "bytes"].includes(root.type)) return undefined;
  return (await import("../io/cose-places.js")).firstCosePath(root, maxDepth);
}

async function checkSource(
  source: Source,
  flags: Flags,
  onStart: (bytes: Uint8Array) => Promise<void>,
  onUnopened: () => void,
): Promise<CheckResult> {
  const options = optionsOf(flags);
  const input = flags.sequence ? undefined : await source.streamIfLonger(LARGEST_IN_MEMORY, holdsMembers);
  if (input && !(input instanceof Uint8Array)) return checkMembers(input, options, onUnopened);
  const found: Violation[] = [];
  try {
    for await (const { bytes, offset } of input ? [{ bytes: input, offset: 0 }] : source.itemChunks()) {
      if (offset === 0) await onStart(bytes);
      const { violations } = checkUnopened(
        bytes,
        { ...options, maxViolations: DEFAULT_MAX_VIOLATIONS + 1 },
        onUnopened,
      );
      found.push(...violations.map((violation) => ({ ...violation, offset: offset + violation.offset })));
      const outer =
        options.embedded && violations.length > 0
          ? check(bytes, { ...options, embedded: false }).violations
          : violations;
      if (found.length > DEFAULT_MAX_VIOLATIONS || outer.some(({ rule }) => FATAL.includes(rule))) break;
    }
  } catch (error) {
    if (!(error instanceof CborError)) throw error;
    found.push(violationOf(error));
  }
  return checkResultOf(found, DEFAULT_MAX_VIOLATIONS);
}
