import { requireArray, requireFields, requireOneOf, wrongArgument } from "./arguments.js";
import { defineRule, type Rule } from "./rule.js";

/** Orders two encoded keys as the function given to `Array.prototype.sort` does. */
export type KeyComparison = (a: Uint8Array, b: Uint8Array) => number;

/** What the encoder mends. The profile's rules refuse the rest. */
export interface EncodingChoices {
  /** `"reduce"` writes a float that equals an integer in [-2^63, 2^64-1] as that integer. */
  readonly numbers: "keep" | "reduce";
  /** `"canonical"` drops a NaN's sign and payload. */
  readonly nan: "keep" | "canonical";
  /** The order of map keys and of set members. */
  readonly keys: "insertion" | "bytewise" | "length-first" | KeyComparison;
  /** The width of a float that asks for none. */
  readonly floats: "shortest" | "float64";
  /** `"nfc"` writes text in Unicode Normalization Form C. */
  readonly text: "keep" | "nfc";
}

/** Rules, and the choices by which an encoder meets them. Made by `defineProfile`, and frozen. */
export interface Profile<Id extends string = string> {
  /** Names the profile in errors. */
  readonly name: string;
  /** Every rule in force. Violations at one offset are reported in this order. */
  readonly rules: readonly Rule<Id>[];
  /** What the encoder mends. */
  readonly encoding: EncodingChoices;
}

export interface ProfileParts<Inherited extends string, Own extends Rule> {
  readonly name: string;
  readonly extends?: Profile<Inherited>;
  readonly rules?: readonly Own[];
  readonly without?: readonly string[];
  readonly encoding?: Partial<EncodingChoices>;
}

/** The first value of each is the default. */
const CHOICES: Record<keyof EncodingChoices, readonly string[]> = {
  numbers: ["keep", "reduce"],
  nan: ["keep", "canonical"],
  keys: ["insertion", "bytewise", "length-first"],
  floats: ["shortest", "float64"],
  text: ["keep", "nfc"],
};

/** Builds a profile on another. A rule with an inherited id takes that one's place. */
export function defineProfile<Inherited extends string = never, Own extends Rule = never>(
  parts: ProfileParts<Inherited, Own>,
): Profile<Inherited | Own["id"]> {
  requireFields("a profile definition", ["name", "extends", "rules", "without", "encoding"], parts);
  const { name, extends: base, rules = [], without = [], encoding = {} } = parts;
  if (typeof name !== "string" || name === "") wrongArgument("a profile's name", "a string that is not empty", name);
  requireArray("rules", rules);
  requireArray("without", without);
  requireFields("encoding", Object.keys(CHOICES), encoding);

  const byId = new Map<string, Rule<Inherited | Own["id"]>>(base?.rules.map((rule) => [rule.id, rule]));
  const inherited = [...byId.keys()];
  for (const id of without) byId.delete(requireOneOf("an id in without", inherited, id));
  for (const rule of rules.map(defineRule)) byId.set(rule.id, rule as Own);

  const choices: Record<string, unknown> = {};
  for (const [choice, allowed] of Object.entries(CHOICES) as [keyof EncodingChoices, string[]][]) {
    const value = encoding[choice] ?? base?.encoding[choice] ?? allowed[0];
    const isComparison = choice === "keys" && typeof value === "function";
    choices[choice] = isComparison ? value : requireOneOf(`encoding.${choice}`, allowed, value);
  }
  return Object.freeze({
    name,
    rules: Object.freeze([...byId.values()]),
    encoding: Object.freeze(choices) as unknown as EncodingChoices,
  });
}

/** No rule at all: it accepts whatever is well-formed. */
export const wellFormed: Profile = defineProfile({ name: "well-formed CBOR" });
