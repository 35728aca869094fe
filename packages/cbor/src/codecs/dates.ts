import { Float, Tag } from "@cbor-profiles/core";

export const DATE_STRING = 0;
export const EPOCH_DATE = 1;

/** RFC 3339 as RFC 4287 §3.3 narrows it. */
const DATE_TIME = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(\.\d+)?(Z|[+-]\d\d:\d\d)$/;

/** `Date` would roll 30 February over into March, and has no leap second. */
export function isRealTime(dayAndTime: string): boolean {
  return new Date(`${dayAndTime}Z`).toJSON()?.slice(0, 19) === dayAndTime;
}

export function decodeDateString(content: unknown): Date | Tag {
  const parts = DATE_TIME.exec(typeof content === "string" ? content : "");
  const date = new Date(parts && isRealTime(parts[1]) ? parts[0] : Number.NaN);
  return Number.isNaN(+date) ? new Tag(DATE_STRING, content) : date;
}

export function decodeEpochDate(content: unknown): Date | Tag {
  const seconds = typeof content === "number" || content instanceof Float ? +content : Number.NaN;
  // Scaling the fraction apart keeps the last millisecond of far-off dates.
  const whole = Math.floor(seconds);
  const date = new Date(whole * 1000 + Math.round((seconds - whole) * 1000));
  return Number.isNaN(+date) ? new Tag(EPOCH_DATE, content) : date;
}
