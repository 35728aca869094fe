import { Float, Tag } from "@cbor-profiles/core";

export const DATE_STRING = 0;
export const EPOCH_DATE = 1;

/** RFC 3339 as RFC 4287 §3.3 narrows it. A leap second does not match, since a `Date` has none. */
const DATE_TIME =
  /^(\d{4}-\d\d-\d\d)T((?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d)(?:\.(\d{1,3})\d*)?(Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

/** `Date` would roll 30 February over into March. */
export function isRealDay(day: string): boolean {
  return new Date(day).toJSON()?.slice(0, 10) === day;
}

export function decodeDateString(content: unknown): Date | Tag {
  const [, day, time, fraction = "", zone] = (typeof content === "string" && DATE_TIME.exec(content)) || [];
  return day && isRealDay(day)
    ? new Date(`${day}T${time}.${fraction.padEnd(3, "0")}${zone}`)
    : new Tag(DATE_STRING, content);
}

export function decodeEpochDate(content: unknown): Date | Tag {
  const seconds = typeof content === "number" ? content : content instanceof Float ? content.value : Number.NaN;
  // Scaling the fraction apart keeps the last millisecond of far-off dates.
  const whole = Math.floor(seconds);
  const date = new Date(whole * 1000 + Math.round((seconds - whole) * 1000));
  return Number.isNaN(date.getTime()) ? new Tag(EPOCH_DATE, content) : date;
}
