import { CborError } from "@cbor-profiles/cbor";
import { CborNode, counted, DEFAULT_MAX_DEPTH } from "@cbor-profiles/core";
import type { CoseResult, CoseType } from "@cbor-profiles/cose";
import {
  adviceOn,
  type CoseSurvey,
  type Find,
  missesProfile,
  overall,
  subjectOf,
  surveyCose,
} from "@cbor-profiles/cose/internal";
import { Printer } from "@cbor-profiles/edn/internal";
import type { Analysis, Question } from "../messages.js";
import { findingOf, MOST_FINDINGS, placeOf } from "./outcomes.js";
import { shortened } from "./segments.js";

const MOST_MESSAGES = 20;
const LONGEST_BYTES = 64;

/** For one well-formed item. */
export function coseOf(bytes: Uint8Array, { coseType, profile }: Question): Analysis["cose"] {
  const type = coseType === "" || coseType === "cwt" ? undefined : (coseType as CoseType);
  let surveyed: CoseSurvey;
  try {
    surveyed = surveyCose(bytes, { profile, type, maxViolations: MOST_FINDINGS }, coseType === "cwt");
  } catch (error) {
    if (!(error instanceof CborError)) throw error;
    return { tone: "quiet", headline: `It cannot be searched for COSE: ${error.message}`, findings: [], opened: "" };
  }
  const { finds, remarks, holdsCose } = surveyed;
  if (!holdsCose) return undefined;
  const all = overall(finds);
  const isWhole = finds.length === 1 && finds[0].found.path.length === 0;
  const verdictOn = (result: Omit<CoseResult, "type">, subject: string): string =>
    result.ok
      ? `Valid ${subject}, and ${profile} in every layer.`
      : result.valid
        ? `Valid ${subject}, but ${missesProfile(result) ? `not ${profile}` : "flawed"}.`
        : `Not valid ${subject}.`;
  const judged = (find: Find): string =>
    `${verdictOn(find.found, subjectOf(find))} ${adviceOn(find, { profile }) ?? ""}`;
  const listed = isWhole ? [] : finds.slice(0, MOST_MESSAGES);
  const printer = new Printer({
    indent: 2,
    maxDepth: DEFAULT_MAX_DEPTH,
    embedded: "all",
    longestBytes: LONGEST_BYTES,
    remarks,
  });
  return {
    tone: all.ok ? "good" : "bad",
    headline: isWhole ? judged(finds[0]) : verdictOn(all, `COSE, found in ${counted(finds.length, "place")}`),
    findings: [
      ...listed.map((find) => ({ place: placeOf(find.found), message: judged(find), source: "found" })),
      ...all.violations.slice(0, MOST_FINDINGS).map((violation) => findingOf(violation, violation.layer)),
      ...all.warnings
        .slice(0, MOST_FINDINGS)
        .map((warning) => findingOf({ ...warning, message: `Warning: ${warning.message}` }, warning.layer)),
      ...all.notExamined
        .slice(0, MOST_FINDINGS)
        .map((part) => ({ place: placeOf(part), message: part.message, source: "not examined" })),
    ],
    opened: shortened(printer.print([new CborNode(bytes, 0)])),
  };
}
