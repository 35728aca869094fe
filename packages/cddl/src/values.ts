/** Decoding and encoding by a schema. */

import {
  CborError,
  check,
  convert,
  type DecodeOptions,
  type EncodeOptions,
  encode,
  encodeSequence,
  type Options,
  type OwnedBytes,
  type Violation,
} from "@cbor-profiles/cbor";
import { basics, checked, copyOfOptions, pipelineFor, readAll, readSettings } from "@cbor-profiles/cbor/internal";
import { Builder, readWhole, requireOneOf } from "@cbor-profiles/core";
import type { Compiled, NamedOptions, ValidateOptions } from "./compiled.js";
import { edited } from "./matching/edits.js";
import { withNamedFields } from "./named.js";
import { matchItem, rootOf, validateItem } from "./validate.js";

type SchemaOptions = ValidateOptions & NamedOptions;

const OWN_OPTIONS = ["rule", "named"];

export function decodeBy(schema: Compiled, bytes: Uint8Array, options: DecodeOptions & SchemaOptions): unknown {
  const given = checked(options, OWN_OPTIONS);
  const { rule, named = false, sequence, profile, maxDepth, embedded, maxItemBytes } = given;
  requireOneOf("named", [true, false], named);
  const settings = readSettings(given, OWN_OPTIONS);
  const task = schema.taskFor(rule, named ? { names: "wanted" } : undefined);
  const { result, notes } = validateItem(task, bytes, { profile, maxDepth, sequence, embedded, maxItemBytes });
  if (!result.ok) throw refusal(result.violations[0], rule ?? schema.rules[0], given);
  const value = sequence ? [...readAll(new Builder(bytes, settings))] : readWhole(bytes, settings);
  return named ? withNamedFields(value, rootOf(bytes, sequence), notes, given) : value;
}

/** Writes the value as `encode` does. Only where the schema refuses that does the matcher look for other forms. */
export function encodeBy(schema: Compiled, value: unknown, options: EncodeOptions & SchemaOptions): OwnedBytes {
  const { rule, named = false, sequence, ...common } = copyOfOptions(options, OWN_OPTIONS);
  requireOneOf("named", [true, false], named);
  const usual = sequence ? encodeSequence(value as unknown[], common) : encode(value, common);
  const terms = { profile: common.profile, maxDepth: common.maxDepth, embedded: common.embedded, sequence };
  const names = named ? "given" : undefined;
  const first = validateItem(schema.taskFor(rule, { names }), usual, terms);
  if (first.result.ok && !named) return usual;
  let [violation] = first.result.violations;
  let { notes } = first;
  if (violation?.rule === "cddl")
    ({
      violations: [violation],
      notes,
    } = matchItem(schema.taskFor(rule, { names, changesForms: true }), usual, basics(terms), sequence));
  if (violation === undefined) {
    const draft = edited(usual, notes);
    // Keys that have changed may have to be sorted again.
    const bytes = check(draft, terms).ok ? draft : convert(draft, terms);
    [violation] = validateItem(schema.taskFor(rule), bytes, terms).result.violations;
    if (violation === undefined) return bytes;
  }
  throw refusal(violation, rule ?? schema.rules[0], common);
}

function refusal(violation: Violation, rule: string, { profile }: Options): CborError {
  return new CborError(violation, violation.rule === "cddl" ? rule : pipelineFor(profile).profile.name);
}
