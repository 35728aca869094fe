import { isSafe } from "../wire/head.js";
import { Float } from "./float.js";
import { Tag } from "./tag.js";

export const DATE_STRING = 0;
export const EPOCH_DATE = 1;
const ZERO = 0x30;

/** `Date` refuses a leap second, but would roll 30 February over into March, and 24:00 into the next day. */
export function isRealTime(dayAndTime: string): boolean {
  return new Date(`${dayAndTime}Z`).getUTCDate() === Number(dayAndTime.slice(8, 10));
}

/** RFC 3339 as RFC 4287 §3.3 narrows it. Digits past the millisecond are dropped, which V8 gets wrong when there are many. */
export function decodeDateString(content: unknown): Date | Tag {
  const text = typeof content === "string" ? content : "";
  const zoneStart = text.length - (text.endsWith("Z") ? 1 : 6);
  const zone = text[zoneStart] === "Z" ? "Z" : `${text[zoneStart] === "-" ? "-" : "+"}00:00`;
  const fraction = zoneStart > 19 ? ".0".padEnd(zoneStart - 19, "0") : "";
  const mayRollOver = text.slice(8, 10) > "28" || text.startsWith("24", 11);
  const isRight =
    hasShape(text, `0000-00-00T00:00:00${fraction}${zone}`) && (!mayRollOver || isRealTime(text.slice(0, 19)));
  const date = new Date(isRight ? text.slice(0, Math.min(zoneStart, 23)) + text.slice(zoneStart) : Number.NaN);
  return Number.isNaN(date.getTime()) ? new Tag(DATE_STRING, content) : date;
}

/** Whether text is like a pattern in which 0 stands for any digit. */
export function hasShape(text: string, shape: string): boolean {
  if (text.length !== shape.length) return false;
  for (let index = 0; index < shape.length; index++) {
    const code = text.charCodeAt(index);
    if ((code >= ZERO && code <= ZERO + 9 ? ZERO : code) !== shape.charCodeAt(index)) return false;
  }
  return true;
}

export function decodeEpochDate(content: unknown): Date | Tag {
  const isNumber =
    typeof content === "number" || (typeof content === "bigint" && isSafe(content)) || content instanceof Float;
  const seconds = isNumber ? Number(content) : Number.NaN;
  // Scaling the fraction apart keeps the last millisecond of far-off dates.
  const whole = Math.floor(seconds);
  const date = new Date(whole * 1000 + Math.round((seconds - whole) * 1000));
  return Number.isNaN(+date) ? new Tag(EPOCH_DATE, content) : date;
}
