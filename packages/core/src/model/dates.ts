import { isSafe } from "../wire/head.js";
import { Float } from "./float.js";
import { Tag } from "./tag.js";

export const DATE_STRING = 0;
export const EPOCH_DATE = 1;
const ZERO = 0x30;

/** The number that some digits spell, or NaN. */
function digitsAt(text: string, from: number, count: number): number {
  let number = 0;
  for (let index = from; index < from + count; index++) {
    const digit = text.charCodeAt(index) - ZERO;
    number = digit >= 0 && digit <= 9 ? number * 10 + digit : Number.NaN;
  }
  return number;
}

/** RFC 3339 as RFC 4287 §3.3 narrows it. Digits past the millisecond are dropped, and `Date` has no leap second. */
export function decodeDateString(content: unknown): Date | Tag {
  const time = typeof content === "string" ? millisecondsOf(content) : Number.NaN;
  return Number.isNaN(time) ? new Tag(DATE_STRING, content) : new Date(time);
}

function millisecondsOf(text: string): number {
  const hasSeparators = text[4] === "-" && text[7] === "-" && text[10] === "T" && text[13] === ":" && text[16] === ":";
  const days = daysSince1970(digitsAt(text, 0, 4), digitsAt(text, 5, 2), digitsAt(text, 8, 2));
  const second = digitsAt(text, 17, 2);
  const zoneStart = text.length - (text[text.length - 1] === "Z" ? 1 : 6);
  if (!hasSeparators || second > 59 || zoneStart < 19) return Number.NaN;
  const minutes = days * 1440 + minutesAt(text, 11) - zoneAt(text, zoneStart);
  return (minutes * 60 + second) * 1000 + (zoneStart === 19 ? 0 : fractionOf(text.slice(19, zoneStart)));
}

/** Of `hh:mm`. */
function minutesAt(text: string, from: number): number {
  const hour = digitsAt(text, from, 2);
  const minute = digitsAt(text, from + 3, 2);
  return hour < 24 && minute < 60 && text[from + 2] === ":" ? hour * 60 + minute : Number.NaN;
}

function zoneAt(text: string, from: number): number {
  if (from === text.length - 1) return 0;
  return (text[from] === "+" ? 1 : text[from] === "-" ? -1 : Number.NaN) * minutesAt(text, from + 1);
}

/** The milliseconds in a point and its digits. */
function fractionOf(text: string): number {
  const isRight = text[0] === "." && text.length > 1 && digitsAt(text, 1, text.length - 1) >= 0;
  return isRight ? digitsAt(`${text.slice(1, 4)}00`, 0, 3) : Number.NaN;
}

/** NaN for a day that the Gregorian calendar lacks. */
function daysSince1970(year: number, month: number, day: number): number {
  const days = daysBefore(year, month) + day - 1;
  return month >= 1 && month <= 12 && day >= 1 && days < daysBefore(year, month + 1) ? days : Number.NaN;
}

const DAYS_FROM_MARCH_OF_YEAR_0_TO_1970 = 719_468;

/** Years are counted from March, so that a leap day comes last and each run of five months has 153 days. */
function daysBefore(year: number, month: number): number {
  const years = month > 2 ? year : year - 1;
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400);
  return 365 * years + leapDays + Math.floor((153 * ((month + 9) % 12) + 2) / 5) - DAYS_FROM_MARCH_OF_YEAR_0_TO_1970;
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
