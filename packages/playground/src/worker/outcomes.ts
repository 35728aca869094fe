import { CborError, type CheckOptions, convert, type Difference, diff, type Violation } from "@cbor-profiles/cbor";
import { diffOpening, STRINGS_STAY, violationOf } from "@cbor-profiles/cbor/internal";
import { Compiled } from "@cbor-profiles/cddl/internal";
import { CborNode, counted, DEFAULT_MAX_DEPTH, formatPath, itemsOf, toHex } from "@cbor-profiles/core";
import { TextError, toEdn } from "@cbor-profiles/edn";
import { printJson } from "@cbor-profiles/edn/internal";
import { InputError, JSON_DIALECTS, type JsonDialect, readInput, toLinkedJson } from "@cbor-profiles/input";
import type { Analysis, Finding, Outcome, Question } from "../messages.js";
import { MOST_SHOWN, type Range, segmentsOf, shortened } from "./segments.js";

export const MOST_FINDINGS = 100;

export function placeOf({ offset, path }: Pick<Violation, "offset" | "path">): string {
  return `Byte ${offset} at ${formatPath(path)}`;
}

/** Whether a violation is among those of the profile. The page shows each only once. */
export type IsListed = (violation: Violation) => boolean;

export function findingOf(violation: Violation & { readonly layer?: string }): Finding {
  const { message, rule, spec, guessed, layer } = violation;
  return {
    place: placeOf(violation),
    message,
    source: `${rule}, ${spec}${layer ? `, ${layer} layer` : ""}${guessed ? ", in bytes that look like CBOR" : ""}`,
  };
}

export function tally(items: readonly unknown[], cutShort: boolean | undefined, noun: string): string {
  return `${cutShort ? "over " : ""}${counted(items.length, noun)}`;
}

function differenceOf({ offsetA, offsetB, path, message, cause }: Difference): Finding {
  return { place: `Bytes ${offsetA} and ${offsetB} at ${formatPath(path)}`, message, source: cause };
}

/** Text that is still being typed is no failure. */
function quietly(judge: () => Outcome): Outcome {
  try {
    return judge();
  } catch (error) {
    if (error instanceof InputError || error instanceof CborError)
      return { tone: "quiet", headline: `Not readable yet: ${error.message}`, findings: [] };
    throw error;
  }
}

const CHANGES: Record<Difference["cause"], string> = {
  "key-order": "keys are sorted",
  "head-width": "it has its shortest form",
  "float-width": "the float has another width",
  "indefinite-length": "it has a definite length",
  "integer-vs-float": "the float is an integer",
  "unicode-form": "the text is in NFC",
  value: "it is the one form that the profile has for it",
};

export function conversionOf(
  bytes: Uint8Array,
  options: CheckOptions,
  conforms: boolean,
  hasFaultsInside: boolean,
  isListed: IsListed,
): Analysis["conversion"] {
  let converted: Uint8Array;
  try {
    converted = convert(bytes, options);
  } catch (error) {
    if (!(error instanceof CborError)) throw error;
    return {
      tone: "bad",
      headline: `It has no form under ${options.profile}${isListed(error) ? `, because of the violation at byte ${error.offset}` : ""}.`,
      findings: isListed(error) ? [] : [findingOf(violationOf(error))],
      hex: "",
      shown: [],
      notation: "",
    };
  }
  const { differences } = options.sequence
    ? { differences: [] }
    : diff(bytes, converted, { maxViolations: MOST_FINDINGS });
  const marks = differences.map(({ offsetB, cause }): [Range, "change"] => {
    const node = new CborNode(converted, offsetB);
    const isHeadOnly = cause !== "key-order" && (node.type === "array" || node.type === "map");
    return [[2 * offsetB, 2 * (isHeadOnly ? offsetB + node.headLength : node.end)], "change"];
  });
  const hex = toHex(converted);
  const size = counted(converted.length, "byte");
  return {
    tone: hasFaultsInside ? "bad" : "good",
    headline:
      (conforms
        ? `Nothing to change${hasFaultsInside ? " outside byte strings" : ""}: ${size}.`
        : `Rewritten in ${size}${marks.length > 0 ? ", with the changes marked" : ""}.`) +
      (hasFaultsInside ? ` The violations inside byte strings remain: ${STRINGS_STAY}.` : ""),
    findings: differences.map(({ offsetB, path, cause }) => ({
      place: `Now byte ${offsetB} at ${formatPath(path)}`,
      message: CHANGES[cause],
      source: "",
    })),
    hex,
    shown: segmentsOf(hex, marks),
    notation:
      !conforms && converted.length < MOST_SHOWN ? shortened(toEdn(converted, { sequence: options.sequence })) : "",
    json: converted.length < MOST_SHOWN ? linkedJsonOf(converted, JSON_DIALECTS[`${options.profile}`]) : undefined,
  };
}

function linkedJsonOf(bytes: Uint8Array, dialect: JsonDialect | undefined): string | undefined {
  if (dialect === undefined) return undefined;
  try {
    const items = itemsOf(bytes).map((item) => toLinkedJson(item, dialect, DEFAULT_MAX_DEPTH));
    return items.map((item) => printJson(item, 2)).join("\n");
  } catch (error) {
    if (error instanceof InputError) return `There is no JSON for it: ${error.message}`;
    throw error;
  }
}

const SAMENESS = {
  bytes: "The same bytes, so the same hash.",
  value: "The same value in different bytes",
  no: "Different values",
};

export function differenceTo(bytes: Uint8Array, { other, profile, sequence, embedded }: Question): Outcome | undefined {
  if (other.length === 0) return undefined;
  return quietly(() => {
    const { result, opened } = diffOpening(bytes, readInput(other).bytes, {
      profile,
      sequence,
      embedded,
      maxViolations: MOST_FINDINGS,
    });
    const { same, differences, cutShort } = result;
    const depth = opened > 0 ? ", found by looking inside byte strings" : "";
    const headline =
      SAMENESS[same] + (same === "bytes" ? "" : `: ${tally(differences, cutShort, "difference")}${depth}.`);
    return { tone: same === "bytes" ? "good" : "bad", headline, findings: differences.map(differenceOf) };
  });
}

export function schemaOutcome(
  bytes: Uint8Array,
  { schema: text, rule: named }: Question,
  isJson: boolean,
  isListed: IsListed,
): Outcome | undefined {
  if (text.trim() === "") return undefined;
  try {
    const schema = new Compiled(text, {});
    const rule = named.trim() || schema.rules[0];
    if (!schema.rules.includes(rule))
      return { tone: "quiet", headline: `The schema has no rule named ${rule}.`, findings: [] };
    const { ok, violations } = schema.validate(bytes, { rule }, { isJson });
    const findings = violations
      .filter((one) => !isListed(one))
      .slice(0, MOST_FINDINGS)
      .map(findingOf);
    const reason = !ok && findings.length === 0 ? `, because of the violation at byte ${violations[0].offset}` : "";
    return {
      tone: ok ? "good" : "bad",
      headline: `The input ${ok ? "matches" : "does not match"} ${rule}${reason}.`,
      findings,
    };
  } catch (error) {
    if (error instanceof TextError) return { tone: "quiet", headline: `In the schema, ${error.message}`, findings: [] };
    throw error;
  }
}
