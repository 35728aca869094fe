import { CborError, type CheckResult, type Profile, type ProfileName, type Violation } from "@cbor-profiles/cbor";
import { checkResultOf, checkUnopened } from "@cbor-profiles/cbor/internal";
import { counted } from "@cbor-profiles/core";
import type { CoseType } from "@cbor-profiles/cose";
import { type CoseSurvey, isAboutCose, overall, surveyCose } from "@cbor-profiles/cose/internal";
import type { Question } from "../messages.js";
import { MOST_FINDINGS } from "./outcomes.js";

export interface Verdict extends CheckResult {
  /** How many byte strings could hold CBOR and stayed shut. */
  readonly unopened: number;
}

/** The COSE in one well-formed item, or the limit that stopped the search for it. */
export function surveyUnder(
  profile: Profile | ProfileName,
  bytes: Uint8Array,
  { coseType }: Question,
): CoseSurvey | CborError {
  const type = coseType === "" || coseType === "cwt" ? undefined : (coseType as CoseType);
  try {
    return surveyCose(bytes, { profile, type, embedded: "all", maxViolations: MOST_FINDINGS }, coseType === "cwt");
  } catch (error) {
    if (error instanceof CborError) return error;
    throw error;
  }
}

/**
 * The one verdict that the page gives for a profile. At full depth, the COSE checker has the say inside each message,
 * since it knows which byte strings hold CBOR and which are opaque.
 */
export function verdictUnder(profile: Profile, bytes: Uint8Array, question: Question, holdsCose: boolean): Verdict {
  const { sequence, embedded } = question;
  let unopened = 0;
  const plain = checkUnopened(bytes, { profile, sequence, embedded, maxViolations: MOST_FINDINGS }, () => unopened++);
  const survey = holdsCose && embedded === "all" ? surveyUnder(profile, bytes, question) : undefined;
  if (survey === undefined || survey instanceof CborError) return { ...plain, unopened };
  const isOutside = ({ offset }: Violation): boolean =>
    survey.finds.every(({ found }) => offset < found.offset || offset >= found.offset + found.bytes.length);
  const inCose = overall(survey.finds);
  const known = new Set(inCose.violations.map(({ offset, rule }) => `${offset} ${rule}`));
  const violations = [
    ...plain.violations.filter(
      (found) => (!found.guessed || isOutside(found)) && !known.has(`${found.offset} ${found.rule}`),
    ),
    ...inCose.violations.filter((found) => !isAboutCose(found)),
  ].sort((a, b) => a.offset - b.offset);
  const verdict = checkResultOf(violations, MOST_FINDINGS);
  return { ...verdict, ...(!verdict.ok && (plain.cutShort || inCose.cutShort) && { cutShort: true }), unopened };
}

/** A sentence about how deep a verdict looked, where the input has anything to look into. */
export function depthOf({ unopened }: Verdict, hasInsides: boolean): string {
  if (unopened > 0)
    return ` ${counted(unopened, "byte string")} that may hold CBOR ${unopened === 1 ? "was" : "were"} not opened.`;
  return hasInsides ? " That includes the CBOR inside byte strings." : "";
}
