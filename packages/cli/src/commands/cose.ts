import { withinLimits } from "@cbor-profiles/cbor/internal";
import { CborError, CborNode, DEFAULT_MAX_DEPTH } from "@cbor-profiles/core";
import type { CoseResult, CoseType } from "@cbor-profiles/cose";
import {
  COSE_TYPES,
  type Find,
  MAY_BE_CLAIMS,
  overall,
  overallOutcome,
  surveyCose,
  UNDECLARED_PAYLOAD,
  UNDECLARED_STRING,
} from "@cbor-profiles/cose/internal";
import { type Layout, Printer } from "@cbor-profiles/edn/internal";
import { InvalidArgumentError, Option } from "commander";
import type { CommandDefinition } from "../io/command.js";
import { CoseReport, CoseTally } from "../io/cose-report.js";
import { type Flags, inputFlags, jsonFlag, linesFlag, optionsOf, profileFlag } from "../io/flags.js";
import { type Report, reportOnEach } from "../io/report-each.js";
import type { Source } from "../io/source.js";
import { tell } from "../io/terminal.js";
import { linesOn, undecidedIfLimit, verifierFrom } from "../io/verification.js";

/** Longer byte strings are abridged. A P-256 or Ed25519 signature is still shown whole. */
const LONGEST_BYTES = 64;

export const coseCommand: CommandDefinition = {
  usage: "cose [inputs...]",
  summary: "find the COSE messages, CWTs and keys in any document, and check their headers and payloads too",
  flags: [
    profileFlag("cde"),
    ...inputFlags(),
    linesFlag(),
    new Option("--type <type>", "the kind of COSE structure, for input that has no tag to say so").choices([
      ...COSE_TYPES,
      "cwt",
    ]),
    new Option("--payload", "check the payload as CBOR, even if it does not look like CBOR"),
    new Option("--full", "print long byte strings in full"),
    new Option("--valid-only", "exit with 0 for valid COSE, even if it does not meet the profile"),
    new Option(
      "--key <file>",
      "verify the signature or MAC with this key: a JWK or JWKS, a COSE key or key set, or a public key or certificate in PEM or DER",
    ),
    new Option("--secret <file>", "verify the MAC with this bare secret, in hex, base64 or binary").conflicts("key"),
    new Option("--understood <label>", "with --key, a critical header that you handle; it can be repeated").argParser(
      addLabel,
    ),
    new Option("--algorithm <number>", "with --key, an algorithm to accept, such as -7; it can be repeated").argParser(
      addAlgorithm,
    ),
    new Option("--aad <data>", "with --key, the external data that is signed: a file, hex or text"),
    new Option("--detached <data>", "with --key, the payload, if it was sent separately: a file, hex or text"),
    jsonFlag(),
  ],
  examples: [
    "cose d2845806a20441010126a0410040",
    "cose --type cwt --valid-only tokens/",
    "cose --key issuer.pem token.cbor",
    "cose device-response.cbor",
    "cose --at '$.response.attestationObject' credential.json",
  ],
  async run(inputs, flags, output) {
    const verify = verifierFrom(flags);
    const { profile, payload, maxDepth } = flags;
    const type = flags.type === "cwt" ? undefined : (flags.type as CoseType | undefined);
    const tally = new CoseTally();
    const checkOne = async (source: Source): Promise<Report> => {
      const bytes = await source.whole();
      const { finds, annotations, holdsCose, nearMisses } = surveyCose(
        bytes,
        { profile, type, payload, maxDepth, embedded: optionsOf(flags).embedded },
        flags.type === "cwt",
      );
      const inFinds = overall(finds);
      const all = { ...inFinds, warnings: [...inFinds.warnings, ...nearMisses] };
      const limit = verify && !holdsCose && all.violations.find(({ rule }) => rule === "limit");
      if (limit) throw new CborError(limit, "COSE");
      const signatures = await verify?.(holdsCose ? finds : []);
      const outcome = signatures && overallOutcome(signatures);
      const genuine = outcome && outcome === "genuine";
      tally.add(all);
      const [{ found: first, isCwt }] = finds;
      const isWhole = first.path.length === 0 && finds.every(({ level }, index) => index === 0 || level > 0);
      const found = holdsCose
        ? finds.map(({ found: { bytes: own, ...rest }, isCwt: cwt }) => ({ ...rest, length: own.length, cwt }))
        : [];
      const result = {
        cwt: isWhole && isCwt,
        type: isWhole ? first.type : undefined,
        ...all,
        found,
        genuine,
        outcome,
        signatures,
      };
      // With a key, the signature decides the result. The profile then counts only if --profile was given.
      const asksProfile = !flags.validOnly && (verify === undefined || flags.isProfileGiven);
      const passes = (asksProfile ? all.ok : all.valid) && genuine !== false;
      const report = { passes, result, isPartial: all.notExamined.length > 0, understandsInput: holdsCose };
      if (flags.json) return { ...report, verdict: "", details: [] };
      const isShown = holdsCose && !source.isOneOfMany;
      const longestBytes = flags.full ? undefined : LONGEST_BYTES;
      const print = (find: Find): string | undefined =>
        isShown ? notationOf(find, bytes, { annotations, maxDepth, longestBytes }) : undefined;
      if (!source.isOneOfMany) suggestFlags(all, holdsCose, flags);
      // A part that --at took out of a byte string is still inside its document.
      const isPart = source.reading.part !== undefined && source.reading.form.includes("a byte string");
      const placed = finds.map((find) => (isPart ? { ...find, isEnclosed: true } : find));
      const reportText = new CoseReport(flags, output.paint, print).on(placed, isWhole, nearMisses);
      return {
        ...report,
        ...reportText,
        details: [...reportText.details, ...(signatures ? linesOn(signatures, output.paint) : [])],
      };
    };
    const checkWithKey = (source: Source): Promise<Report> =>
      checkOne(source).catch((error) => Promise.reject(undecidedIfLimit(error)));
    return reportOnEach(inputs, flags, output, verify ? checkWithKey : checkOne, tally);
  },
};

/** Digits are an integer label. A text label that looks like one is written in double quotes. */
function addLabel(text: string, labels: Flags["understood"] = []): Flags["understood"] {
  if (!/^-?\d+$/.test(text)) return [...labels, text.replace(/^"(.*)"$/s, "$1")];
  return [...labels, Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text)];
}

function addAlgorithm(text: string, algorithms: number[] = []): number[] {
  if (!/^-?\d{1,15}$/.test(text)) throw new InvalidArgumentError("It must be a number, such as -7 for ES256.");
  return [...algorithms, Number(text)];
}

function notationOf(
  { found }: Find,
  document: Uint8Array,
  { annotations, maxDepth = DEFAULT_MAX_DEPTH, longestBytes }: Partial<Layout>,
): string {
  // Annotations are keyed by offsets in the document, which do not apply to a copy made by joining a string's chunks.
  const isInPlace = found.bytes.buffer === document.buffer;
  const node = isInPlace ? new CborNode(document, found.offset) : new CborNode(found.bytes, 0);
  const printer = new Printer({
    indent: 2,
    maxDepth,
    embedded: "all",
    longestBytes,
    annotations: isInPlace ? annotations : undefined,
  });
  return withinLimits("", () => printer.print([node]));
}

function suggestFlags(
  { violations, warnings, notExamined }: Omit<CoseResult, "type">,
  holdsCose: boolean,
  flags: Flags,
): void {
  if (warnings.some(({ rule }) => rule === "cose-type")) tell("--type says which it is");
  if (!holdsCose && violations.some(({ message }) => message.includes(MAY_BE_CLAIMS)))
    tell("if this is the claims set of a CWT, give --type cwt");
  else if (!flags.payload && notExamined.some(({ message }) => message === UNDECLARED_PAYLOAD))
    tell("--payload checks such a payload as CBOR, and --type cwt as the claims of a token");
  if (notExamined.some(({ message }) => message === UNDECLARED_STRING))
    tell("--open also checks the byte strings that seem to hold CBOR");
}
