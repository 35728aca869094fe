import { kindOf, nameOf } from "./arguments.js";
import { viewOf } from "./bytes.js";
import { inspect } from "./read.js";
import { Float, nanBitsOf, Simple, Tag } from "./values.js";
import { writeEntries, writeProperties } from "./write-map.js";
import type { Writer } from "./writer.js";

/** A wrapper that writes itself, so that a bundle holds that code only if it uses the wrapper. A symbol for the name would defeat that. */
export interface SelfWriting {
  writeCborProfilesItem(writer: Writer, depth: number): void;
}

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
  else if (value instanceof Map || kindOf(value) === "Map") {
    const map = value as Map<unknown, unknown>;
    writeEntries(writer, [...map.keys()], [...map.values()], depth);
  } else if (value instanceof Tag) writer.tag(value.tag, value.value, depth);
  else if (Array.isArray(value)) writer.writeArray(value, depth);
  else if (value instanceof Float) writeFloat(writer, value);
  else if (value instanceof Simple) writer.writeSimple(value.value);
  else if (typeof (value as SelfWriting).writeCborProfilesItem === "function")
    (value as SelfWriting).writeCborProfilesItem(writer, depth);
  else {
    const standIn = writer.settings.defaultTags?.(value) ?? viewOf(value);
    if (standIn instanceof Tag) writer.tag(standIn.tag, standIn.value, depth);
    else if (standIn) writer.byteString(standIn);
    else if (/^(Error|String|Date|RegExp|Promise)$/.test(kindOf(value)) || ArrayBuffer.isView(value))
      refuseValue(writer, value);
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

/** Tries the width that was asked for, and lets the profile choose if a rule refuses that. */
function writeFloat(writer: Writer, float: Float): void {
  const start = writer.position;
  writer.chosenFloat(float.value, nanBitsOf(float), float.width);
  if (float.width && inspect(writer.output(), { pipeline: writer.pipeline, maxDepth: 0, start }).length > 0) {
    writer.position = start;
    writer.chosenFloat(float.value, nanBitsOf(float));
  }
}
