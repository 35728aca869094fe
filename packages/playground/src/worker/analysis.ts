import { CborError, check, profiles } from "@cbor-profiles/cbor";
import { comparedProfiles } from "@cbor-profiles/cbor/internal";
import { counted, wellFormed } from "@cbor-profiles/core";
import { bareAuthenticatorData, memberNamed } from "@cbor-profiles/cose/internal";
import { InputError, readInput } from "@cbor-profiles/input";
import type { Answer, Question } from "../messages.js";
import { authenticityOutcome, coseOf, undecided } from "./cose-outcome.js";
import {
  conversionOf,
  differenceTo,
  findingOf,
  type IsListed,
  MOST_FINDINGS,
  schemaOutcome,
  tally,
} from "./outcomes.js";
import { depthOf, surveyUnder, verdictUnder } from "./verdicts.js";
import { Views } from "./views.js";

export interface Analysed {
  readonly answer: Answer;
  readonly views?: Views;
}

/** All that the page shows about one question. It does not throw. */
export async function answerTo(question: Question): Promise<Analysed> {
  try {
    return await analyse(question);
  } catch (error) {
    const status = `${error instanceof InputError ? "Not readable yet" : "This cannot be shown"}: ${inPageWords((error as Error).message)}`;
    return { answer: { revision: question.revision, status } };
  }
}

async function analyse(question: Question): Promise<Analysed> {
  const { revision, input, from, at, sequence, embedded, profile } = question;
  if (input.length === 0) return { answer: { revision, status: "Paste some CBOR, drop a file, or pick an example." } };
  const {
    bytes,
    form,
    madeFrom,
    part,
    hints = [],
    seemsToBe,
    otherParts,
  } = readInput(input, { from, sequence, at: at.trim() || undefined, memberNamed, bareAuthenticatorData });
  const options = { profile, sequence, embedded, maxViolations: MOST_FINDINGS };
  const [broken] = check(bytes, { profile: wellFormed, sequence }).violations;
  const survey = broken === undefined && !sequence ? surveyUnder(profile, bytes, question) : undefined;
  const holdsCose = survey !== undefined && !(survey instanceof CborError) && survey.holdsCose;
  const results = new Map(comparedProfiles.map((each) => [each.name, verdictUnder(each, bytes, question, holdsCose)]));
  const verdict = results.get(profile) ?? verdictUnder(profiles[profile], bytes, question, holdsCose);
  const { ok, violations, cutShort } = verdict;
  const shallow = verdictUnder(profiles[profile], bytes, { ...question, embedded: false }, false);
  const hint =
    broken?.rule === "truncated"
      ? " It ends inside an item; is there more?"
      : broken?.rule === "trailing-bytes"
        ? " For several items, tick “sequence” under Options."
        : "";
  const about =
    depthOf(verdict, shallow.unopened > 0) +
    (madeFrom ? ` The bytes were made from the ${madeFrom}.` : "") +
    (part ? ` Offsets count in the part at ${part}.` : "");
  const isListed: IsListed = ({ offset, rule }) => violations.some((one) => one.offset === offset && one.rule === rule);
  const analysis = {
    verdicts: Object.fromEntries(
      [...results].map(([name, result]) => [
        name,
        result.ok ? undefined : tally(result.violations, result.cutShort, "violation"),
      ]),
    ),
    outcome: {
      tone: ok ? "good" : broken?.rule === "truncated" ? "quiet" : "bad",
      headline: ok
        ? `These bytes conform to ${profile}.${about}`
        : `Not ${profile}: ${tally(violations, cutShort, "violation")}.${about}`,
      findings: violations.map(findingOf),
    },
    conversion: conversionOf(
      bytes,
      { ...options, embedded: false },
      shallow.ok,
      violations.length > shallow.violations.length,
      isListed,
    ),
    difference: broken ? undefined : differenceTo(bytes, question),
    cose: survey && coseOf(survey, question, isListed),
    authenticity:
      survey instanceof CborError || sequence
        ? undecided(question.key)
        : await authenticityOutcome(holdsCose ? survey.finds : [], question.key),
    schema: schemaOutcome(bytes, question, madeFrom === "JSON" && from !== "edn", isListed),
  } as const;
  const status = `Read as ${form}: ${counted(bytes.length, "byte")}.${hint}${seemsToBe ? ` It seems to be ${seemsToBe}.` : ""}${otherParts ? "" : hints.map((one) => ` Note: ${inPageWords(one)}.`).join("")}`;
  return {
    answer: { revision, status, analysis, parts: otherParts },
    views: new Views(
      bytes,
      violations,
      options,
      broken === undefined,
      holdsCose && embedded === "all" ? survey.annotations : undefined,
    ),
  };
}

/** The messages about input name the command's flags. */
function inPageWords(message: string): string {
  return message
    .replace(/(?:give )?--from ([\w-]+)/g, "choose “Read as $1” under Options")
    .replace(/(?:give )?--at '\$'/g, "enter $ as the part")
    .replace("--at cannot look into", "no part can be taken from")
    .replace("give --lines to take them so", "paste one at a time");
}
