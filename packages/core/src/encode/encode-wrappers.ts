import { type Inspection, inspect } from "../check/inspect.js";
import { firstUnguessedViolation } from "../check/violations.js";
import { type BytesLike, toBytes } from "../model/bytes-like.js";
import type { Embedded } from "../model/embedded.js";
import type { Encoded } from "../model/encoded.js";
import { type Float, nanBitsOf } from "../model/float.js";
import type { Indefinite } from "../model/indefinite.js";
import { nameOfInstance } from "../model/instances.js";
import type { Simple } from "../model/simple.js";
import type { Tag } from "../model/tag.js";
import type { Unordered } from "../model/unordered.js";
import type { Unwritable } from "../model/unwritable.js";
import type { Violation } from "../model/violation.js";
import { refuses } from "../rules/pipeline.js";
import { concat, lastOf, viewOfRange } from "../wire/bytes.js";
import { ARRAY, BREAK, BYTES, shortestHeadLength, TEXT } from "../wire/head.js";
import { toNfc } from "../wire/normalization.js";
import { indefiniteHead } from "../wire/sink.js";
import { type AnyMap, writeMap } from "./encode-map.js";
import { writeProperties } from "./encode-properties.js";
import type { Encoder } from "./encoder.js";
import { AS_ARRAY, AS_MAP, AS_PROPERTIES, codecFor, type Form, formOf } from "./forms.js";
import { hasEqualEncodings } from "./sorted-keys.js";

type WriteWrapper = (encoder: Encoder, value: never, depth: number) => void;

/** How to write each of our own classes. They are told by brand, so that a bundle need not hold them all. */
export const WRAPPERS: Readonly<Record<string, WriteWrapper>> = {
  Tag: (encoder, { tag, value }: Tag, depth) => encoder.tag(tag, value, depth, false),
  Simple: (encoder, { value }: Simple) => encoder.simple(value),
  Float: writeFloat,
  Encoded: writeEncoded,
  CborNode: writeEncoded,
  Embedded: writeEmbedded,
  Indefinite: writeIndefinite,
  Unordered: writeUnordered,
  Unwritable: (encoder, { reason }: Unwritable) => encoder.fail("unsupported-value", reason),
};

function writeUnordered(encoder: Encoder, { members }: Unordered, depth: number): void {
  const sorted = encoder.sorted(members, encoder.deeper(depth));
  const { bytes, bounds, order } = sorted;
  if (hasEqualEncodings(sorted, encoder.pipeline))
    encoder.fail("unsupported-value", "two members of this set are equal once encoded");
  encoder.sink.head(ARRAY, members.length);
  for (const index of order) encoder.sink.range(bytes, bounds[index], bounds[index + 1]);
  encoder.discard(sorted);
}

/** Tries the width that was asked for, and lets the profile choose if a rule refuses that. */
function writeFloat(encoder: Encoder, float: Float): void {
  const { sink, pipeline } = encoder;
  const start = sink.position;
  encoder.chosenFloat(float.value, nanBitsOf(float), float.width);
  if (float.width && inspect(sink.output(), { pipeline, maxDepth: 0, start: start - sink.origin }).length > 0) {
    sink.position = start;
    encoder.chosenFloat(float.value, nanBitsOf(float));
  }
}

function writeEncoded(encoder: Encoder, { bytes }: Encoded, depth: number): void {
  requireAccepted(encoder, bytes, depth, 0);
  encoder.sink.raw(bytes);
}

/** The content is written in place, and its head is put before it once its length is known. */
function writeEmbedded(encoder: Encoder, embedded: Embedded, depth: number): void {
  const { sink } = encoder;
  const start = sink.position;
  const outer = encoder.beginPart();
  encoder.writeInPlaceOf(embedded, embedded.value, depth);
  const end = sink.position;
  // A check of the whole output would not look inside the string.
  if (encoder.endPart(outer) || encoder.pipeline.watchesOutput) {
    sink.position = start;
    requireAccepted(encoder, viewOfRange(sink.bytes, start, end), depth, shortestHeadLength(end - start));
    sink.position = end;
  }
  sink.insertHead(BYTES, start, start);
}

/** The first violation in some output. Where that is an undefined property, it names the way out. */
export function violationIn({ settings }: Encoder, bytes: Uint8Array, inspection: Inspection): Violation | undefined {
  const violation = firstUnguessedViolation(bytes, inspection);
  if (!violation || bytes[violation.offset] !== 0xf7) return violation;
  if (settings.omitUndefined || typeof lastOf(violation.path) !== "string") return violation;
  return { ...violation, message: `${violation.message}; omitUndefined leaves out such a property of an object` };
}

/** Throws if an item breaks a rule. It will stand `gap` bytes after the encoder's position. */
function requireAccepted(encoder: Encoder, bytes: Uint8Array, depth: number, gap: number): void {
  const { pipeline, settings } = encoder;
  const violation = violationIn(encoder, bytes, { pipeline, maxDepth: settings.maxDepth, depth });
  if (violation) throw encoder.placed({ ...violation, offset: gap + violation.offset });
}

function formOfContent(encoder: Encoder, { type, value }: Indefinite): Form {
  const form = codecFor(value, encoder.settings.codecs) ?? formOf(value, encoder.settings.instances, encoder.pipeline);
  if (typeof form === "string") encoder.fail("unsupported-value", form);
  if (type === "map" ? form !== AS_MAP && form !== AS_PROPERTIES : form !== AS_ARRAY)
    encoder.fail(
      "unsupported-value",
      `an Indefinite cannot hold ${nameOfInstance(value)}, which has a form of its own`,
    );
  return form;
}

function writeIndefinite(encoder: Encoder, indefinite: Indefinite, depth: number): void {
  const { type, value } = indefinite;
  const form = formOfContent(encoder, indefinite);
  const isAllowed = !refuses(encoder.pipeline.on.indefinite, type);
  // The chunks of a string may break other rules.
  encoder.requireValidation();
  if (form === AS_MAP) writeMap(encoder, value as AnyMap, depth, isAllowed);
  else if (form === AS_PROPERTIES) writeProperties(encoder, value, depth, isAllowed);
  else if (type === "array") encoder.array([...(value as unknown[])], depth, isAllowed);
  else if (type === "text") writeTextChunks(encoder, value as string[], isAllowed);
  else writeByteChunks(encoder, value as BytesLike[], isAllowed);
  if (isAllowed) encoder.sink.byte(BREAK);
}

function writeTextChunks(encoder: Encoder, chunks: string[], isIndefinite: boolean): void {
  const whole = chunks.join("");
  // A character can be composed across two chunks, so text that changes is written as one.
  const changes = encoder.pipeline.encoding.text === "nfc" && toNfc(whole) !== whole;
  if (isIndefinite) indefiniteHead(encoder.sink, TEXT);
  for (const chunk of isIndefinite && !changes ? chunks : [whole]) encoder.string(chunk);
}

function writeByteChunks(encoder: Encoder, given: BytesLike[], isIndefinite: boolean): void {
  const chunks = given.map((chunk) => toBytes(chunk));
  if (isIndefinite) indefiniteHead(encoder.sink, BYTES);
  for (const chunk of isIndefinite ? chunks : [concat(chunks)]) encoder.sink.byteString(chunk);
}
