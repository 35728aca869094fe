import { kindOf, nameOf } from "../model/arguments.js";
import { viewOf } from "../model/bytes-like.js";
import { Encoded } from "../model/encoded.js";
import { Float } from "../model/float.js";
import { Indefinite } from "../model/indefinite.js";
import { Simple } from "../model/simple.js";
import { Unordered, Unwritable } from "../model/stand-ins.js";
import { Tag } from "../model/tag.js";
import { entriesOf, writeEntries, writeProperties } from "./write-map.js";
import { writeUnordered } from "./write-members.js";
import { writeEncoded, writeFloat, writeIndefinite } from "./write-wrappers.js";
import type { Writer } from "./writer.js";

/** Built-ins whose state is not in their properties, even where they have some. */
const OPAQUE_KINDS = ["Error", "String", "Date", "RegExp", "Promise"];

/** Writes any object. Plain objects and arrays come here only when something may override their form. */
export function writeInstance(writer: Writer, value: object, depth: number): void {
  const own = writer.settings.ownTags?.(value);
  const { toCBOR } = value as { toCBOR?: unknown };
  if (own) writer.tag(own.tag, own.value, depth);
  else if (typeof toCBOR === "function") {
    // This adds no depth, so a cycle through it alone must be tracked from the start.
    if (depth < writer.trackingDepth) writer.tracked(value, writeReplacement, depth);
    else writeReplacement.call(writer, value, depth);
  } else if (value instanceof Uint8Array) writer.byteString(value);
  else if (value instanceof Map || kindOf(value) === "Map") writeEntries(writer, entriesOf(writer, value), depth);
  else if (value instanceof Tag) writer.tag(value.tag, value.value, depth);
  else if (Array.isArray(value)) writer.writeArray(value, depth);
  else if (value instanceof Float) writeFloat(writer, value);
  else if (value instanceof Simple) writer.writeSimple(value.value);
  else if (value instanceof Encoded) writeEncoded(writer, value, depth);
  else if (value instanceof Indefinite) writeIndefinite(writer, value, depth);
  else if (value instanceof Unordered) writeUnordered(writer, value, depth);
  else if (value instanceof Unwritable) writer.fail("unsupported-value", value.reason);
  else {
    const standIn = writer.settings.defaultTags?.(value) ?? viewOf(value);
    if (standIn instanceof Tag) writer.tag(standIn.tag, standIn.value, depth);
    else if (standIn) writer.byteString(standIn);
    else if (OPAQUE_KINDS.includes(kindOf(value)) || ArrayBuffer.isView(value)) refuseValue(writer, value);
    else writeProperties(writer, value, depth);
  }
}

function writeReplacement(this: Writer, value: object, depth: number): void {
  this.value((value as { toCBOR(): unknown }).toCBOR(), depth);
}

/** For a value that is no data, or whose state lies outside its enumerable properties. */
export function refuseValue(writer: Writer, value: unknown): never {
  writer.fail("unsupported-value", `${kindOf(value) === "Date" ? "an invalid Date" : nameOf(value)} has no CBOR form`);
}
