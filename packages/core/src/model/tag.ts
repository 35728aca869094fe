import { type Integer, MAX_ARGUMENT, narrow } from "../wire/head.js";
import { wrongArgument } from "./arguments.js";
import { brand } from "./brand.js";
/** A tagged item that has no JavaScript type of its own. */
export class Tag<Content = unknown> {
  /** The tag number: a `number` while safe, else a `bigint`. */
  readonly tag: Integer;
  /** The tag's content. */
  readonly value: Content;

  constructor(tag: Integer, value: Content) {
    this.tag = toTagNumber(tag);
    this.value = value;
  }
}
brand(Tag, "Tag");

export function toTagNumber(tag: Integer): Integer {
  if (Number.isSafeInteger(tag) && tag >= 0) return tag;
  if (typeof tag === "bigint" && tag >= 0n && tag <= MAX_ARGUMENT) return narrow(tag);
  return wrongArgument("a tag number", "a safe integer or bigint from 0 to 2^64-1", tag);
}
