/** Which events an item raises. The checker and the decoder share these, so that they ask the rules the same questions. */
import type { Arguments, Subscriber, Subscribers } from "../rules/pipeline.js";
import type { RuleEvent } from "../rules/rule.js";
import { type FloatWidth, QUIET_NAN, resizeNan, shortestWidth } from "../wire/float-bits.js";
import { exactArgumentAt, headLengthOf, type Integer, shortestHeadLength, typeOf } from "../wire/head.js";
import { toNfc, tooManyMarks } from "../wire/normalization.js";

/** Takes events to the rules, and decides what a refusal leads to. */
export interface Reporter {
  /** Asks each subscriber about the item at `offset`, and tells whether one refused it. */
  raise<Event extends RuleEvent>(
    first: Subscriber<Event> | undefined,
    offset: number,
    a: Arguments<Event>[0],
    b?: Arguments<Event>[1],
    c?: Arguments<Event>[2],
    d?: Arguments<Event>[3],
  ): boolean;
  /** Stops at an item that is past a limit. */
  limit(offset: number, length: number, message: string): never;
}

export function raiseLongHead(to: Reporter, on: Subscribers, first: number, start: number, argument: number): void {
  to.raise(on.longHead, start, argument, typeOf(first), headLengthOf(first), shortestHeadLength(argument));
}

/** For an item of major type 0 or 1. */
export function raiseInteger(to: Reporter, on: Subscribers, start: number, value: Integer): void {
  if (typeof value === "bigint") to.raise(on.largeInteger, start, value);
  to.raise(on.integer, start, value);
}

export function raiseFloat(to: Reporter, on: Subscribers, bytes: Uint8Array, start: number, value: number): void {
  const width = (8 * (headLengthOf(bytes[start]) - 1)) as FloatWidth;
  let nan = QUIET_NAN;
  if (Number.isNaN(value)) {
    const bits = BigInt(exactArgumentAt(bytes, start));
    nan = resizeNan(bits, width, 64);
    to.raise(on.nan, start, bits, width);
  } else if (Number.isInteger(value)) to.raise(on.wholeFloat, start, value);
  const shortest = width === 16 || on.wideFloat === undefined ? width : shortestWidth(value, nan);
  if (shortest < width) to.raise(on.wideFloat, start, value, width, shortest);
  to.raise(on.float, start, value, width);
}

/** For valid text, whose item lies between `start` and `end`. */
export function raiseUnnormalized(to: Reporter, on: Subscribers, start: number, end: number, text: string): void {
  if (on.unnormalizedText === undefined) return;
  const normal = toNfc(text) ?? to.limit(start, end - start, tooManyMarks());
  if (normal !== text) to.raise(on.unnormalizedText, start, text, normal);
}
