import {
  brand,
  DATE_STRING,
  decodeDateString,
  giveOwnEncoder,
  narrow,
  Tag,
  typeOf,
  Unwritable,
  wrongArgument,
} from "@cbor-profiles/core";
import type { TagCodec } from "../codecs/tag-codec.js";
import { hasShape, isRealTime } from "../formats/date-text.js";

const FULL_DATE_TEXT = 1004;
const FULL_DATE_DAYS = 100;
const MILLISECONDS_PER_DAY = 86_400_000;

function isFullDate(text: unknown): text is string {
  return typeof text === "string" && hasShape(text, "0000-00-00") && isRealTime(`${text}T00:00:00`);
}

/** Writes a `Date` as tag 0, in UTC, with a fraction only where it has one. The years are 0 to 9999. */
export const dateString: TagCodec<Date> = Object.freeze({
  tag: DATE_STRING,
  type: Date,
  encode(date: Date): unknown {
    const text = date.toJSON() ?? "an invalid Date";
    if (hasShape(text.slice(0, 5), "0000-")) return text.replace(".000Z", "Z");
    return new Unwritable(`${text} has no RFC 3339 form; the years are 0 to 9999`);
  },
  isContentFinal: true,
  decode: decodeDateString,
});

/** As `dateString`, but never with a fraction, as ISO 18013-5 asks. Milliseconds are dropped. */
export const dateStringInSeconds: TagCodec<Date> = /* @__PURE__ */ Object.freeze({
  tag: DATE_STRING,
  type: Date,
  encode: (date: Date) => dateString.encode?.(new Date(Math.floor(date.getTime() / 1000) * 1000)),
  isContentFinal: true,
  decode: decodeDateString,
});

/** A day of the calendar, without a time or a zone (RFC 8943). */
export class FullDate {
  /** The day as `YYYY-MM-DD`. */
  readonly text: string;

  constructor(text: string) {
    this.text = isFullDate(text) ? text : wrongArgument("a FullDate", "a real day as YYYY-MM-DD", text);
  }

  /** The day as `YYYY-MM-DD`. */
  toString(): string {
    return this.text;
  }
}
brand(FullDate, "FullDate");

/** Tag 1004 as a `FullDate`. */
export const fullDate: TagCodec<FullDate> = Object.freeze({
  tag: FULL_DATE_TEXT,
  type: FullDate,
  encode: (date: FullDate) => date.text,
  decode: (content: unknown) => (isFullDate(content) ? new FullDate(content) : new Tag(FULL_DATE_TEXT, content)),
});
giveOwnEncoder(FullDate, fullDate);

/** Tag 100, days since 1970, as a `FullDate`. */
export const fullDateAsDays: TagCodec<FullDate> = Object.freeze({
  tag: FULL_DATE_DAYS,
  type: FullDate,
  encode: (date: FullDate) => Date.parse(date.text) / MILLISECONDS_PER_DAY,
  takes: (bytes: Uint8Array, start: number) => typeOf(bytes[start]) === "integer",
  decode(content: unknown): FullDate | Tag {
    const days = typeof content === "bigint" ? narrow(content) : content;
    const text = Number.isInteger(days) && new Date((days as number) * MILLISECONDS_PER_DAY).toJSON()?.slice(0, 10);
    return isFullDate(text) ? new FullDate(text) : new Tag(FULL_DATE_DAYS, content);
  },
});
