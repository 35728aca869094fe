import type { DecodeOptions } from "@cbor-profiles/cbor";
import { decodeAll, decodeSettings, validateOptions } from "@cbor-profiles/cbor/internal";
import { Decoder, decodeWhole, requireOneOf } from "@cbor-profiles/core";
import { type CompiledRules, errorFor, rootOf, validateItem } from "../matching/validate.js";
import { rememberRoot } from "./decoded-keys.js";
import { withNamedFields } from "./named.js";
import type { NamedOptions, ValidateOptions } from "./options.js";

const OWN_OPTIONS = ["rule", "named"];

export function decodeWithSchema(
  schema: CompiledRules,
  bytes: Uint8Array,
  options: DecodeOptions & ValidateOptions & NamedOptions,
): unknown {
  const given = validateOptions(options, OWN_OPTIONS);
  const { rule = schema.rules[0], named = false, sequence, profile, maxDepth, embedded, maxItemBytes } = given;
  requireOneOf("named", [true, false], named);
  const settings = decodeSettings(given, OWN_OPTIONS);
  const task = schema.taskFor(rule, named ? { names: "wanted" } : undefined);
  const report = validateItem(task, bytes, { profile, maxDepth, sequence, embedded, maxItemBytes });
  if (!report.result.ok) throw errorFor(report, rule, settings.pipeline.profile);
  const value = sequence ? [...decodeAll(new Decoder(bytes, settings))] : decodeWhole(bytes, settings);
  if (!named) return value;
  const withNames = withNamedFields(value, rootOf(bytes, sequence), report.captures, given);
  rememberRoot(withNames, task.root);
  return withNames;
}
