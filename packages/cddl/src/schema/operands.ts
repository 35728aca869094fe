/** Reads the operands of ranges and control operators, and throws a schema error for one of the wrong kind. */

import { numberIn } from "./constants.js";
import type { Definitions } from "./definitions.js";
import { schemaError, type TypeOf } from "./syntax.js";

export function boundsOf(
  range: TypeOf<"range">,
  definitions: Definitions,
): [low: bigint | number, high: bigint | number] {
  const [low, high] = [numberIn(definitions.resolve(range.low)), numberIn(definitions.resolve(range.high))];
  if (low === undefined || high === undefined || typeof low !== typeof high)
    throw schemaError(range.span, "a range needs two integers or two floats");
  return [low, high];
}

export function boundOf({ operator, controller }: TypeOf<"control">, definitions: Definitions): bigint | number {
  const bound = numberIn(definitions.resolve(controller));
  if (bound === undefined) throw schemaError(controller.span, `.${operator} takes a number`);
  return bound;
}

/** The profile that `.serial` names. Its controller is a bare word, that word as text, or a rule for such a text. */
export function serializationOf(
  { controller }: TypeOf<"control">,
  definitions: Definitions,
): "ordinary" | "deterministic" {
  const isWord = (word: unknown): boolean => word === "prefp" || word === "dtrm";
  const isRule = controller.kind !== "name" || !(isWord(controller.name) || definitions.lacks(controller.name));
  const type = isRule ? definitions.resolve(controller) : controller;
  const word = type.kind === "name" ? type.name : type.kind === "constant" && type.value;
  if (!isWord(word)) throw schemaError(controller.span, ".serial takes prefp or dtrm");
  return word === "prefp" ? "ordinary" : "deterministic";
}
