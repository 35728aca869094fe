import { CborError } from "@cbor-profiles/cbor";
import { counted, formatPath } from "@cbor-profiles/core";
import type { CoseResult } from "@cbor-profiles/cose";
import {
  type Authenticity,
  adviceOn,
  authenticityOf,
  type CoseSurvey,
  type Find,
  isAboutCose,
  missesProfile,
  overall,
  overallOutcome,
  reasonFor,
  subjectOf,
} from "@cbor-profiles/cose/internal";
import { InputError, readKey } from "@cbor-profiles/input";
import type { Analysis, Outcome, Question } from "../messages.js";
import { findingOf, type IsListed, MOST_FINDINGS, placeOf } from "./outcomes.js";
import { shortened } from "./segments.js";

const MOST_MESSAGES = 20;

/** The profile is named only where the page's verdict on it has looked as deep, and has the same violations. */
export function coseOf(
  surveyed: CoseSurvey | CborError,
  { profile, embedded }: Question,
  isListed: IsListed,
): Analysis["cose"] {
  if (surveyed instanceof CborError)
    return { tone: "quiet", headline: `It cannot be searched for COSE: ${surveyed.message}`, findings: [] };
  const { finds, holdsCose, nearMisses } = surveyed;
  if (!holdsCose) return undefined;
  const isDeep = embedded === "all";
  const shown = ({ violations }: Pick<CoseResult, "violations">): CoseResult["violations"] =>
    isDeep ? violations : violations.filter(isAboutCose);
  const all = overall(finds);
  const isWhole = finds.length === 1 && finds[0].found.path.length === 0;
  const verdictOn = (result: Omit<CoseResult, "type">, subject: string): string => {
    const violations = shown(result);
    if (!result.valid) return `Not valid ${subject}.`;
    if (violations.length === 0) return `Valid ${subject}.`;
    return `Valid ${subject}, but ${missesProfile({ violations }) ? `not ${profile}` : "flawed"}.`;
  };
  const judged = (find: Find): string =>
    `${verdictOn(find.found, subjectOf(find))} ${(isDeep && adviceOn(find, { profile })) || ""}`;
  const listed = isWhole ? [] : finds.slice(0, MOST_MESSAGES);
  return {
    tone: all.valid && shown(all).length === 0 ? "good" : "bad",
    headline: isWhole ? judged(finds[0]) : verdictOn(all, `COSE, found in ${counted(finds.length, "place")}`),
    findings: [
      ...listed.map((find) => ({ place: placeOf(find.found), message: judged(find), source: "found" })),
      ...(all.valid ? shown(all) : all.violations)
        .filter((violation) => !isListed(violation))
        .slice(0, MOST_FINDINGS)
        .map(findingOf),
      ...[...all.warnings, ...nearMisses]
        .slice(0, MOST_FINDINGS)
        .map((warning) => findingOf({ ...warning, message: `Warning: ${warning.message}` })),
      ...all.notExamined
        .slice(0, MOST_FINDINGS)
        .map((part) => ({ place: placeOf(part), message: part.message, source: "not examined" })),
    ],
  };
}

export async function authenticityOutcome(finds: readonly Find[], keyText: string): Promise<Outcome | undefined> {
  if (keyText.trim() === "") return undefined;
  let key: ReturnType<typeof readKey>;
  try {
    key = readKey(keyText);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { tone: "quiet", headline: `Cannot tell: ${error.message}.`, findings: [] };
  }
  const outcomes = await authenticityOf(finds.slice(0, MOST_MESSAGES), key, {});
  const outcome = overallOutcome(outcomes);
  if (outcome === "genuine" && finds.length > MOST_MESSAGES)
    return {
      tone: "quiet",
      headline: `Cannot tell: the page verifies at most ${MOST_MESSAGES} messages. The command has no limit.`,
      findings: [],
    };
  if (outcomes.length === 0)
    return { tone: "bad", headline: "Not genuine: there is no signed or MACed message.", findings: [] };
  const shown =
    outcome === "genuine" ? outcomes.filter(({ caveat, signer }) => caveat || signer !== undefined) : outcomes;
  return { ...ON_AUTHENTICITY[outcome], findings: shown.map(findingOnAuthenticity) };
}

export function undecided(keyText: string): Outcome | undefined {
  const headline = "Cannot tell: the page verifies one item, which must be within the limits.";
  return keyText.trim() === "" ? undefined : { tone: "quiet", headline, findings: [] };
}

const ON_AUTHENTICITY = {
  genuine: { tone: "good", headline: "Genuine: it verifies with this key." },
  "not genuine": { tone: "bad", headline: "Not genuine." },
  "cannot tell": { tone: "quiet", headline: "Cannot tell whether it is genuine." },
} as const;

function findingOnAuthenticity(authenticity: Authenticity): Outcome["findings"][number] {
  const { path, missing, cause, toBeSigned, caveat } = authenticity;
  const sentences = [
    `${reasonFor(authenticity)}.`,
    missing && "The command cose has a flag for that.",
    cause && `It would have verified, but ${cause}.`,
    caveat,
  ];
  return {
    place: `At ${formatPath(path)}`,
    message: sentences.filter(Boolean).join(" "),
    source: toBeSigned ? `the bytes to be signed: ${shortened(toBeSigned)}` : "",
  };
}
