import { check, profiles } from "@cbor-profiles/cbor";
import { counted, wellFormed } from "@cbor-profiles/core";
import { InputError, readInput } from "@cbor-profiles/input";
import type { Answer, Question } from "../messages.js";
import { conversionOf, coseOf, differenceTo, findingOf, MOST_FINDINGS, schemaOutcome, tally } from "./outcomes.js";
import { Views } from "./views.js";

let last: { answer: Answer; views?: Views } | undefined;

function analyse(question: Question): NonNullable<typeof last> {
  const { revision, input, from, sequence, embedded, profile } = question;
  if (input.length === 0) return { answer: { revision, status: "Paste some CBOR, drop a file, or pick an example." } };
  const { bytes, form } = readInput(input, { from, sequence });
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
        ? `These bytes conform to ${profile}.`
        : `Not ${profile}: ${tally(violations, cutShort, "violation")}.`,
      findings: violations.map((violation) => findingOf(violation)),
    },
    conversion: conversionOf(bytes, options, ok),
    difference: broken ? undefined : differenceTo(bytes, question),
    cose: isItem ? coseOf(bytes, question) : undefined,
    schema: schemaOutcome(bytes, question),
  } as const;
  const status = `Read as ${form}: ${counted(bytes.length, "byte")}.${hint}`;
  return { answer: { revision, status, analysis }, views: new Views(bytes, violations, options, broken === undefined) };
}

addEventListener("message", ({ data: question }: MessageEvent<Question>) => {
  const { revision, selected } = question;
  try {
    if (last?.answer.revision !== revision) last = analyse(question);
  } catch (error) {
    last = {
      answer: {
        revision,
        status: `${error instanceof InputError ? "Not readable yet" : "This cannot be shown"}: ${(error as Error).message}`,
      },
    };
  }
  postMessage({
    ...last.answer,
    bytes: last.views?.hex(selected),
    notation: last.views?.notation(selected),
  } satisfies Answer);
});
