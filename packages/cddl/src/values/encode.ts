import { CborError, type EncodeOptions, type OwnedBytes } from "@cbor-profiles/cbor";
import { copyOfOptions, encodeSettings } from "@cbor-profiles/cbor/internal";
import { requireOneOf, withSubstitute } from "@cbor-profiles/core";
import { type Rules, refusal } from "../matching/validate.js";
import { fittedThroughout } from "./embedded-values.js";
import { attempt, type Encoding, fitted, usualBytes } from "./fitting.js";
import type { NamedOptions, ValidateOptions } from "./options.js";
import { inDecodedOrder, KeyRestorer, wasDecodedAs } from "./origins.js";

export function encodeBy(
  schema: Rules,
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
  const encoding = {
    value: isIterator ? [...(value as Iterable<unknown>)] : value,
    task: schema.taskFor(rule),
    settings: encodeSettings(common),
    isSequence: sequence,
  };
  const restored = named ? withRestoredKeys(encoding) : undefined;
  if (restored) return restored;
  const draft = fittedThroughout(named ? withNames(encoding) : encoding);
  if (draft.result.ok) return draft.bytes;
  throw refusal(draft, rule, encoding.settings.pipeline.profile);
}

/** What `decode` gave is written by its own keys, since names alone may fit several alternatives. So names lose nothing. */
function withRestoredKeys({ value, task, settings, isSequence }: Encoding): OwnedBytes | undefined {
  const restorer = new KeyRestorer(settings.omitUndefined);
  const encoding: Encoding = {
    value,
    task: { ...task, purpose: { names: "wanted" } },
    settings: withSubstitute(settings, (object, isMap) => restorer.substitute(object, isMap)),
    isSequence,
  };
  const usual = attempt(() => usualBytes(encoding));
  if (usual instanceof CborError || !restorer.isComplete) return undefined;
  const draft = attempt(() => fitted(encoding, usual));
  return !(draft instanceof CborError) &&
    draft.result.ok &&
    restorer.agreesWith(draft.captures, wasDecodedAs(value, task.root))
    ? draft.bytes
    : undefined;
}

/** The names are written as text keys, and the matcher puts the keys in their place. */
function withNames({ value, task, settings, isSequence }: Encoding): Encoding {
  return {
    value,
    task: { ...task, purpose: { names: "given" } },
    settings: withSubstitute(settings, (object, isMap) =>
      isMap ? inDecodedOrder(object, settings.omitUndefined) : undefined,
    ),
    isSequence,
  };
}
