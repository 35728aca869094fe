import { check, decode, diff, Float, Simple, Tag } from "@cbor-profiles/cbor";
import { VECTORS } from "../load-vectors.js";
import { fromHex, toHex, type Vector } from "../vector-table.js";
import type { Peer } from "./adapters.js";

export interface Departure {
  readonly kind: "accepts" | "refuses" | "encodes otherwise";
  /** A rule, or for a refusal, the peer's reason. */
  readonly subject: string;
  readonly standing: "departs" | "not claimed" | "another reading";
  readonly examples: string[];
}

/** What a call gives, or the first line of its error. */
export function attempt<Result>(call: () => Result): { result: Result } | { error: string } {
  try {
    return { result: call() };
  } catch (error) {
    return { error: `${(error as Error).message}`.split("\n")[0] };
  }
}

/** Values that every library has a type for, and that mean one thing. A whole float or a tag does not. */
function isCommon(value: unknown): boolean {
  if (value instanceof Map) return [...value].flat().every(isCommon);
  return Array.isArray(value)
    ? value.every(isCommon)
    : !(value instanceof Float || value instanceof Tag || value instanceof Simple);
}

export function departuresOf(peer: Peer): Departure[] {
  const found = new Map<string, Departure>();
  const add = (kind: Departure["kind"], subject: string, standing: Departure["standing"], example: string): void => {
    const name = `${kind} ${subject}`;
    if (!found.has(name)) found.set(name, { kind, subject, standing, examples: [] });
    found.get(name)?.examples.push(example);
  };
  const standingOf = (rule: string): Departure["standing"] =>
    peer.readsOtherwise?.includes(rule)
      ? "another reading"
      : peer.unclaimed?.includes(rule)
        ? "not claimed"
        : "departs";

  for (const vector of VECTORS) {
    const { hex, verdicts } = vector;
    const outcome = attempt(() => peer.decode(fromHex(hex)));
    const rules = brokenRules(vector, peer);
    if ("result" in outcome && rules.length > 0) {
      // Of several rules, the one that the library claims is the one that should have stopped it.
      const rule = rules.find((broken) => standingOf(broken) === "departs") ?? rules[0];
      add("accepts", rule, standingOf(rule), `\`${hex}\``);
    } else if ("error" in outcome && rules.length === 0) {
      const { error } = outcome;
      add(
        "refuses",
        generalized(error),
        peer.unsupported?.test(error) ? "not claimed" : peer.stricter?.test(error) ? "another reading" : "departs",
        `\`${hex}\``,
      );
    }
    const value = verdicts.general === "ok" ? decode(fromHex(hex), { exact: true }) : undefined;
    if (verdicts.general !== "ok" || !isCommon(value)) continue;
    const written = attempt(() => peer.encode(value));
    const form = peer.profile === "general" ? hex : vector.forms[peer.profile as "cde"];
    if ("error" in written) {
      if (form)
        add(
          "encodes otherwise",
          `throws: ${generalized(written.error)}`,
          peer.unwritable?.test(written.error) ? "not claimed" : "departs",
          `\`${form}\``,
        );
      continue;
    }
    const rule = check(written.result, { profile: peer.profile }).violations[0]?.rule;
    const comparison = form === undefined ? undefined : diff(written.result, fromHex(form));
    if (rule === undefined && comparison && comparison.same !== "no") continue;
    const example = `\`${toHex(written.result)}\` for ${form ? `\`${form}\`` : `\`${vector.notation}\`, which has no form`}`;
    // How JavaScript's own values map to CBOR is each library's to choose.
    if (rule)
      add("encodes otherwise", rule, peer.readsOtherwise?.includes(rule) ? "another reading" : "departs", example);
    else if (!comparison) add("encodes otherwise", "a substitute value", "not claimed", example);
    else if (comparison.differences.some(({ cause }) => cause === "value"))
      add("encodes otherwise", "another value", "departs", example);
    else add("encodes otherwise", "a float for an integer", "not claimed", example);
  }
  return [...found.values()];
}

/** Inside tag 201, a rule that the profile itself lacks is broken only through `enclosed-dcbor`. */
function brokenRules({ hex, verdicts }: Vector, { profile }: Peer): string[] {
  const rules =
    verdicts[profile] === "ok"
      ? []
      : (verdicts[profile] as string).split(" ").map((violation) => violation.split("@")[0]);
  const untagged = check(fromHex(hex.replaceAll("d8c9", "d8ca")), { profile }).violations.map(
    ({ rule }) => rule as string,
  );
  return rules.map((rule) => (hex.includes("d8c9") && !untagged.includes(rule) ? "enclosed-dcbor" : rule));
}

function generalized(message: string): string {
  return message
    .replace(/^CBOR \w+ error: /, "")
    .replace(/[:("].*|\b(0x)?[\da-f]*\d[\da-f]*\b/g, "")
    .replaceAll("|", "/")
    .replace(/\s+/g, " ")
    .trim();
}
