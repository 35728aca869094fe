/** Uses nothing of Node, so that the same run serves every runtime. */
import type * as Main from "@cbor-profiles/cbor";
import { fromHex, toHex, type Vector } from "./vector-table.js";

export type Api = typeof Main;

const NOT_WELL_FORMED = /^(truncated|malformed|trailing-bytes)@/;
/** Input that meets one of these comes back from `exact` decoding as the same bytes. */
export const KEEPS_BYTES: readonly string[] = [
  "basic",
  "ordinary",
  "deterministic",
  "cde",
  "dcbor",
  "length-first",
  "dag-cbor",
  "drisl",
  "cbor-core",
  "bc-dcbor",
];

/** Drives every call with one vector under every profile, and says what went otherwise than the row has it. */
export function runVector(api: Api, { hex, verdicts, forms }: Vector): string[] {
  const bytes = fromHex(hex);
  const failures: string[] = [];
  const outcome = (call: () => string): string => {
    try {
      return call();
    } catch (error) {
      return error instanceof api.CborError ? `${error.rule}@${error.offset}` : `threw ${error}`;
    }
  };
  for (const [profile, verdict] of Object.entries(verdicts) as [Main.ProfileName, string][]) {
    const expect = (call: string, actual: string, expected: string): void => {
      if (actual !== expected) failures.push(`${hex} under ${profile}: ${call} gave ${actual}, not ${expected}`);
    };
    const found = api.check(bytes, { profile }).violations.map(({ rule, offset }) => `${rule}@${offset}`);
    const counted = NOT_WELL_FORMED.test(verdict)
      ? found.filter((violation) => NOT_WELL_FORMED.test(violation))
      : found;
    expect("check", counted.join(" ") || "ok", verdict);
    for (const call of ["decode", "parse"] as const) {
      expect(
        call,
        outcome(() => [api[call](bytes, { profile }), "ok"][1] as string),
        found[0] ?? "ok",
      );
    }
    if (verdict === "ok")
      expect(
        "convert",
        outcome(() => toHex(api.convert(bytes, { profile }))),
        hex,
      );
    if (verdict === "ok" && KEEPS_BYTES.includes(profile)) {
      expect(
        "encode",
        outcome(() => toHex(api.encode(api.decode(bytes, { profile, exact: true }), { profile }))),
        hex,
      );
    }
    if (profile === "cde" || profile === "dcbor") {
      const converted = outcome(() => toHex(api.convert(bytes, { profile })));
      expect("convert", converted.includes("@") ? "no form" : converted, forms[profile] ?? "no form");
    }
  }
  return failures;
}

export interface Tally {
  passed: number;
  readonly failures: string[];
}

export function runVectors(api: Api, vectors: readonly Vector[]): Tally {
  const results = vectors.map((vector) => runVector(api, vector));
  return { passed: results.filter((failures) => failures.length === 0).length, failures: results.flat() };
}
