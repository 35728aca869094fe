import { check, profiles } from "@cbor-profiles/cbor";
import { counted, wellFormed } from "@cbor-profiles/core";
import { InputError, readInput } from "@cbor-profiles/input";
import type { Answer, Question } from "../messages.js";
import { coseOf } from "./cose-outcome.js";
import { conversionOf, differenceTo, findingOf, MOST_FINDINGS, schemaOutcome, tally } from "./outcomes.js";
import { Views } from "./views.js";

let last: { answer: Answer; views?: Views } | undefined;

function analyse(question: Question): NonNullable<typeof last> {
  const { revision, input, from, at, sequence, embedded, profile } = question;
  if (input.length === 0) return { answer: { revision, status: "Paste some CBOR, drop a file, or pick an example." } };
  const {
    bytes,
    form,
    madeFrom,
    part,
    hints = [],
    otherParts,
  } = readInput(input, { from, sequence, at: at.trim() || undefined });
  const options = { profile, sequence, embedded, maxViolations: MOST_FINDINGS };
  const results = new Map(
    Object.values(profiles).map((each) => [each.name, check(bytes, { ...options, profile: each })]),
  );
  const { ok, violations, cutShort } = results.get(profile) ?? check(bytes, options);
  const [broken] = check(bytes, { profile: wellFormed, sequence }).violations;
  const hint =
    broken?.rule === "truncated"
      ? " It ends inside an item; is there more?"
      : broken?.rule === "trailing-bytes"
        ? " For several items, tick “sequence”."
        : "";
  const isItem = broken === undefined && !sequence;
  const about =
    (madeFrom ? ` The bytes were made from the ${madeFrom}.` : "") +
    (part ? ` Offsets count in the part at ${part}.` : "");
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
      findings: violations.map((violation) => findingOf(violation)),
    },
    conversion: conversionOf(bytes, options, ok),
    difference: broken ? undefined : differenceTo(bytes, question),
    cose: isItem ? coseOf(bytes, question) : undefined,
    schema: schemaOutcome(bytes, question, madeFrom === "JSON" && from !== "edn"),
  } as const;
  const status = `Read as ${form}: ${counted(bytes.length, "byte")}.${hint}${otherParts ? "" : hints.map((one) => ` Note: ${inPageWords(one)}.`).join("")}`;
  return {
    answer: { revision, status, analysis, parts: otherParts },
    views: new Views(bytes, violations, options, broken === undefined),
  };
}

/** The messages about input name the command's flags. */
function inPageWords(message: string): string {
  return message
    .replace(/(?:give )?--from (\w+)/g, "choose “Read as $1”")
    .replace(/(?:give )?--at '\$'/g, "enter $ as the part")
    .replace("--at cannot look into", "no part can be taken from")
    .replace("give --lines to take them so", "paste one at a time");
}

addEventListener("message", ({ data: question }: MessageEvent<Question>) => {
  const { revision, selected } = question;
  try {
    if (last?.answer.revision !== revision) last = analyse(question);
  } catch (error) {
    last = {
      answer: {
        revision,
        status: `${error instanceof InputError ? "Not readable yet" : "This cannot be shown"}: ${inPageWords((error as Error).message)}`,
      },
    };
  }
  postMessage({
    ...last.answer,
    bytes: last.views?.hex(selected),
    notation: last.views?.notation(selected),
  } satisfies Answer);
});
