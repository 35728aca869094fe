import { kindOf, nameOf } from "./arguments.js";
import { concat, toBytes, viewOf } from "./bytes.js";
import { ARRAY, BREAK, BYTES, MAP, TEXT } from "./head.js";
import { toNfc } from "./normalization.js";
import { refuses } from "./pipeline.js";
import { firstViolation, inspect } from "./read.js";
import { Encoded, Float, Indefinite, Members, NoForm, nanBitsOf, Simple, Tag } from "./values.js";
import { ownEntries, writeEntries, writeMembers, writeProperties } from "./write-map.js";
import type { Writer } from "./writer.js";

/** Writes any object. Plain objects and arrays come here only when something may override their form. */
export function writeInstance(writer: Writer, value: object, depth: number): void {
  const own = writer.settings.ownTags?.(value);
  const { toCBOR } = value as { toCBOR?: unknown };
  if (own !== undefined) writer.tag(own.tag, own.value, depth);
  else if (typeof toCBOR === "function") writeReplaced(writer, value, toCBOR.call(value), depth);
  else if (value instanceof Uint8Array) writer.byteString(value);
  else if (value instanceof Map) writeMap(writer, value, depth);
  else if (value instanceof Tag) writer.tag(value.tag, value.value, depth);
  else if (Array.isArray(value)) writer.array(value, depth);
  else if (value instanceof Float) writeFloat(writer, value);
  else if (value instanceof Simple) writer.simple(value.value);
  else if (value instanceof Encoded) writeEncoded(writer, value.bytes, depth);
  else if (value instanceof Indefinite) writeIndefinite(writer, value, depth);
  else if (value instanceof Members) writeMembers(writer, value.members, depth);
  else if (value instanceof NoForm) writer.fail("unsupported-value", value.reason);
  else writeByKind(writer, value, depth);
}

/** `toCBOR` adds no depth, so a cycle through it alone is tracked from the start. */
function writeReplaced(writer: Writer, value: object, replacement: unknown, depth: number): void {
  if (depth >= writer.trackingDepth) writer.value(replacement, depth);
  else writer.tracked(value, () => writer.value(replacement, depth));
}

function writeMap(writer: Writer, map: Map<unknown, unknown>, depth: number): void {
  writeEntries(writer, [...map.keys()], [...map.values()], depth);
}

/** Objects from other realms, built-ins, and instances of the caller's classes. */
function writeByKind(writer: Writer, value: object, depth: number): void {
  const tagged = writer.settings.defaultTags?.(value);
  const bytes = tagged ? undefined : viewOf(value);
  const kind = kindOf(value);
  if (tagged) writer.tag(tagged.tag, tagged.value, depth);
  else if (bytes) writer.byteString(bytes);
  else if (kind === "Map") writeMap(writer, value as Map<unknown, unknown>, depth);
  else if (kind === "Date") writer.fail("unsupported-value", "an invalid Date has no CBOR form");
  else if (ArrayBuffer.isView(value) || /^(Error|String|RegExp|Promise)$/.test(kind)) refuseBuiltIn(writer, value);
  else writeProperties(writer, value, depth);
}

/** For an object whose state lies outside its enumerable properties. */
export function refuseBuiltIn(writer: Writer, value: object): never {
  writer.fail("unsupported-value", `${nameOf(value)} has no CBOR form; give it a tag codec or a toCBOR method`);
}

/** Tries the width that was asked for, and lets the profile choose if a rule refuses that. */
function writeFloat(writer: Writer, float: Float): void {
  const start = writer.position;
  writer.chosenFloat(float.value, nanBitsOf(float), float.width);
  if (float.width === undefined) return;
  if (inspect(writer.written(), { pipeline: writer.pipeline, maxDepth: 0, start }).length === 0) return;
  writer.position = start;
  writer.chosenFloat(float.value, nanBitsOf(float));
}

function writeEncoded(writer: Writer, bytes: Uint8Array, depth: number): void {
  const violation = firstViolation(bytes, { pipeline: writer.pipeline, maxDepth: writer.settings.maxDepth, depth });
  if (violation !== undefined) throw writer.errorHere(violation);
  writer.raw(bytes);
}

function writeIndefinite(writer: Writer, { value, type }: Indefinite, depth: number): void {
  const { on, encoding } = writer.pipeline;
  const allowed = !refuses(on.indefinite, type);
  let items = [...(type === "map" ? [] : (value as unknown[]))];
  if (type === "map") {
    const map = value as Map<unknown, unknown>;
    const [keys, values] = kindOf(value) === "Map" ? [[...map.keys()], [...map.values()]] : ownEntries(writer, value);
    writeEntries(writer, keys, values, depth, allowed);
  } else if (!allowed) {
    const whole =
      type === "array" ? items : type === "text" ? items.join("") : concat(items.map((chunk) => toBytes(chunk)));
    writer.value(whole, depth);
  } else {
    // A character can be composed across two chunks, so text that changes is written as one.
    if (type === "text" && encoding.text === "nfc" && toNfc(items.join("")) !== items.join(""))
      items = [items.join("")];
    const inner = type === "array" ? writer.deeper(depth) : depth;
    writer.indefiniteHead({ array: ARRAY, map: MAP, text: TEXT, bytes: BYTES }[type]);
    for (const item of items) {
      if (type === "bytes") writer.byteString(toBytes(item));
      else writer.value(item, inner);
    }
    writer.byte(BREAK);
    writer.doubtful = true;
  }
}
