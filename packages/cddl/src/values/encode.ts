import { CborError, type EncodeOptions, type OwnedBytes } from "@cbor-profiles/cbor";
import { copyOfOptions, encodeSettings } from "@cbor-profiles/cbor/internal";
import { requireOneOf } from "@cbor-profiles/core";
import { type CompiledRules, errorFor } from "../matching/validate.js";
import { inDecodedOrder, KeyRestorer, wasDecodedAs } from "./decoded-keys.js";
import { encodeToMatchDeep } from "./embedded-values.js";
import { catchCborError, type EncodeJob, encodeDefault, encodeToMatch, withSubstitute } from "./encode-to-match.js";
import type { NamedOptions, ValidateOptions } from "./options.js";

export function encodeWithSchema(
  schema: CompiledRules,
  value: unknown,
  options: EncodeOptions & ValidateOptions & NamedOptions,
): OwnedBytes {
  const {
    rule = schema.rules[0],
    named = false,
    sequence = false,
    ...common
  } = copyOfOptions(options, ["rule", "named"]);
  requireOneOf("named", [true, false], named);
  requireOneOf("sequence", [true, false], sequence);
  // The value may be written more than once, and an iterator can be read only once.
  const isIterator = sequence && typeof value === "object" && value !== null && Symbol.iterator in value;
  const job = {
    value: isIterator ? [...(value as Iterable<unknown>)] : value,
    task: schema.taskFor(rule),
    settings: encodeSettings(common),
    isSequence: sequence,
  };
  const restored = named ? withRestoredKeys(job) : undefined;
  if (restored) return restored;
  const draft = encodeToMatchDeep(named ? withNames(job) : job);
  if (draft.result.ok) return draft.bytes;
  throw errorFor(draft, rule, job.settings.pipeline.profile);
}

/**
 * Writes a value from `decode` with the keys that it was decoded from. Names alone may fit several alternatives, and so
 * could lose information.
 */
function withRestoredKeys({ value, task, settings, isSequence }: EncodeJob): OwnedBytes | undefined {
  const restorer = new KeyRestorer(settings.omitUndefined);
  const job: EncodeJob = {
    value,
    task: { ...task, purpose: { names: "wanted" } },
    settings: withSubstitute(settings, (object) => restorer.substitute(object)),
    isSequence,
  };
  const defaultBytes = catchCborError(() => encodeDefault(job));
  if (defaultBytes instanceof CborError || !restorer.isComplete) return undefined;
  const draft = catchCborError(() => encodeToMatch(job, defaultBytes));
  return !(draft instanceof CborError) &&
    draft.result.ok &&
    restorer.agreesWith(draft.captures, wasDecodedAs(value, task.root))
    ? draft.bytes
    : undefined;
}

/** The names are written as text keys, and the matcher puts the keys in their place. */
function withNames({ value, task, settings, isSequence }: EncodeJob): EncodeJob {
  return {
    value,
    task: { ...task, purpose: { names: "given" } },
    settings: withSubstitute(settings, (object) => inDecodedOrder(object, settings.omitUndefined)),
    isSequence,
  };
}
