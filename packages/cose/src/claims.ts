import { type CborNode, diff, type Rule } from "@cbor-profiles/cbor";
import { defineRule } from "@cbor-profiles/core";
import { BYTES, type Ground, type Kind, type Labelled, MAP, readLabels, requireKind, TEXT } from "./fields.js";
import { CLAIMS } from "./names.js";
import type { Region } from "./region.js";

const CLAIM: Ground = ["cwt-claim", "RFC 8392 §4"];

const NUMERIC_DATE: Kind = {
  wanted: "an integer or a float without a tag",
  accepts: ({ type }) => type === "integer" || type === "float",
};
const AUDIENCE: Kind = {
  wanted: "text or an array of texts",
  accepts: (node) => TEXT.accepts(node) || (node.type === "array" && node.children.every(TEXT.accepts)),
};
const KINDS = new Map<unknown, Kind>([
  [1, TEXT],
  [2, TEXT],
  [3, AUDIENCE],
  [4, NUMERIC_DATE],
  [5, NUMERIC_DATE],
  [6, NUMERIC_DATE],
  [7, BYTES],
]);

/**
 * An opt-in rule: `exp`, `nbf` and `iat` are integers where they are whole. Add it to the profile given to `checkCwt`.
 * Other calls cannot know which numbers are dates, so there it refuses nothing.
 */
export const integerNumericDate: Rule<"integer-numeric-date"> = defineRule({
  id: "integer-numeric-date",
  spec: "CDE appendix A",
});

/** A claims set that has been examined, and where it stands. */
export interface Claims {
  readonly region: Region;
  readonly labels: Labelled;
}

export function examineClaims(region: Region, claims: CborNode): Claims | undefined {
  if (!requireKind(region, claims, "a claims set", MAP, ["cwt-claim", "RFC 8392 §7.2"])) return undefined;
  const labels = readLabels(region, claims, CLAIMS, ["cwt-claim", "RFC 8392 §3"]);
  for (const [label, kind] of KINDS) {
    const value = labels.get(label)?.value;
    const name = CLAIMS.get(label) as string;
    if (value && requireKind(region, value, name, kind, CLAIM) && kind === NUMERIC_DATE)
      examineDate(region, value, name);
  }
  return { region, labels };
}

function examineDate(region: Region, date: CborNode, name: string): void {
  const seconds = Number(date.value);
  const time = new Date(seconds * 1000).toJSON();
  if (time) region.remark(date, { name: time.replace(".000", "") });
  const { id, spec } = integerNumericDate;
  const isWholeFloat = date.type === "float" && Number.isInteger(seconds) && seconds >= -(2 ** 64) && seconds < 2 ** 64;
  if (isWholeFloat && region.examination.profile.rules.some((rule) => rule.id === id)) {
    region.report(
      date,
      id,
      `${name} is whole, so it must be the integer ${BigInt(seconds)}, not a float`,
      spec as string,
      true,
    );
  }
}

export function requireAgreement(header: Claims, payload: Claims): void {
  const { maxDepth } = header.region.examination;
  for (const [label, { key, value }] of header.labels) {
    const other = payload.labels.get(label)?.value;
    if (other && diff(value.bytes, other.bytes, { maxDepth, maxViolations: 1 }).same === "no") {
      header.region.report(
        value,
        "cwt-claim",
        `claim ${key} is ${value} here, but ${other} in the payload; they must be identical`,
        "RFC 9597 §2",
      );
    }
  }
}
