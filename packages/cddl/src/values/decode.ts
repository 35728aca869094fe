import type { DecodeOptions } from "@cbor-profiles/cbor";
import { decodeAll, decodeSettings, validateOptions } from "@cbor-profiles/cbor/internal";
import { Decoder, decodeWhole, requireOneOf } from "@cbor-profiles/core";
import { type Rules, refusal, rootOf, validateItem } from "../matching/validate.js";
import { withNamedFields } from "./named.js";
import type { NamedOptions, ValidateOptions } from "./options.js";
import { rememberRoot } from "./origins.js";

const OWN_OPTIONS = ["rule", "named"];

export function decodeBy(
  schema: Rules,
  bytes: Uint8Array,
  options: DecodeOptions & ValidateOptions & NamedOptions,
): unknown {
  const given = validateOptions(options, OWN_OPTIONS);
  const { rule = schema.rules[0], named = false, sequence, profile, maxDepth, embedded, maxItemBytes } = given;
  requireOneOf("named", [true, false], named);
  const settings = decodeSettings(given, OWN_OPTIONS);
  const task = schema.taskFor(rule, named ? { names: "wanted" } : undefined);
  const outcome = validateItem(task, bytes, { profile, maxDepth, sequence, embedded, maxItemBytes });
  if (!outcome.result.ok) throw refusal(outcome, rule, settings.pipeline.profile);
  const value = sequence ? [...decodeAll(new Decoder(bytes, settings))] : decodeWhole(bytes, settings);
  if (!named) return value;
  const withNames = withNamedFields(value, rootOf(bytes, sequence), outcome.captures, given);
  rememberRoot(withNames, task.root);
  return withNames;
}
