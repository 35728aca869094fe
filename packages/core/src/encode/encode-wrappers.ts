import { type Inspection, inspect } from "../check/inspect.js";
import { firstCertainViolation } from "../check/violations.js";
import { type BytesLike, toBytes } from "../model/bytes-like.js";
import { CborError } from "../model/cbor-error.js";
import type { Embedded } from "../model/embedded.js";
import type { Encoded } from "../model/encoded.js";
import { type Float, nanBitsOf } from "../model/float.js";
import type { Indefinite } from "../model/indefinite.js";
import { nameOfInstance } from "../model/instances.js";
import type { Simple } from "../model/simple.js";
import type { Unwritable } from "../model/stand-ins.js";
import type { Violation } from "../model/violation.js";
import { refuses } from "../rules/pipeline.js";
import { concat, lastOf, viewOfRange } from "../wire/bytes.js";
import { ARRAY, BREAK, BYTES, shortestHeadLength, TEXT } from "../wire/head.js";
import { toNfc } from "../wire/normalization.js";
import { indefiniteHead } from "../wire/sink.js";
import { type AnyMap, writeMap, writeProperties } from "./encode-map.js";
import type { Writer } from "./encoder.js";
import { AS_ARRAY, AS_MAP, AS_PROPERTIES, formOf } from "./forms.js";
import { writeUnordered } from "./sorted-keys.js";

type WriteWrapper = (writer: Writer, value: never, depth: number) => void;

/** How to write each of our own classes. They are told by brand, so that a bundle need not hold them all. */
export const WRAPPERS: ReadonlyMap<unknown, WriteWrapper> = new Map<string, WriteWrapper>([
  ["Simple", (writer, { value }: Simple) => writer.writeSimple(value)],
  ["Float", writeFloat],
  ["Encoded", writeEncoded],
  ["CborNode", writeEncoded],
  ["Embedded", writeEmbedded],
  ["Indefinite", writeIndefinite],
  ["Unordered", writeUnordered],
  ["Unwritable", (writer, { reason }: Unwritable) => writer.fail("unsupported-value", reason)],
]);

/** Tries the width that was asked for, and lets the profile choose if a rule refuses that. */
function writeFloat(writer: Writer, float: Float): void {
  const start = writer.position;
  writer.chosenFloat(float.value, nanBitsOf(float), float.width);
  if (
    float.width &&
    inspect(writer.output(), { pipeline: writer.pipeline, maxDepth: 0, start: start - writer.origin }).length > 0
  ) {
    writer.position = start;
    writer.chosenFloat(float.value, nanBitsOf(float));
  }
}

function writeEncoded(writer: Writer, { bytes }: Encoded, depth: number): void {
  requireAccepted(writer, bytes, depth, 0);
  writer.raw(bytes);
}

/** The content is written in place, and its head is put before it once its length is known. */
function writeEmbedded(writer: Writer, embedded: Embedded, depth: number): void {
  const { position: start, doubtful } = writer;
  writer.doubtful = writer.pipeline.watchesOutput;
  writer.writeInPlaceOf(embedded, embedded.value, depth);
  const length = writer.position - start;
  const headLength = shortestHeadLength(length);
  writer.reserve(headLength + 9);
  writer.bytes.copyWithin(start + headLength, start, start + length);
  writer.position = start;
  // A check of the whole output would not look inside the string.
  if (writer.doubtful || writer.hasLoneSurrogate)
    requireAccepted(
      writer,
      viewOfRange(writer.bytes, start + headLength, start + headLength + length),
      depth,
      headLength,
    );
  writer.head(BYTES, length);
  writer.position += length;
  writer.doubtful = doubtful;
}

/** The first violation in some output. Where that is an undefined property, it names the way out. */
export function violationIn(bytes: Uint8Array, inspection: Inspection): Violation | undefined {
  const violation = firstCertainViolation(bytes, inspection);
  if (!violation || bytes[violation.offset] !== 0xf7 || typeof lastOf(violation.path) !== "string") return violation;
  return { ...violation, message: `${violation.message}; omitUndefined leaves out such a property of an object` };
}

/** For an item that will stand `gap` bytes after the writer's position. */
function requireAccepted(writer: Writer, bytes: Uint8Array, depth: number, gap: number): void {
  const violation = violationIn(bytes, { pipeline: writer.pipeline, maxDepth: writer.settings.maxDepth, depth });
  if (violation === undefined) return;
  const { offset, path } = writer.place();
  const place =
    writer.sortingAt < 0
      ? { offset: offset + gap + violation.offset, path: [...path, ...violation.path] }
      : { offset, path };
  throw new CborError({ ...violation, ...place }, writer.pipeline.profile.name);
}

function writeIndefinite(writer: Writer, { type, value }: Indefinite, depth: number): void {
  const form = formOf(value, writer.settings, writer.pipeline);
  if (typeof form === "string") writer.fail("unsupported-value", form);
  if (type === "map" ? form !== AS_MAP && form !== AS_PROPERTIES : form !== AS_ARRAY)
    writer.fail("unsupported-value", `an Indefinite cannot hold ${nameOfInstance(value)}, which has a form of its own`);
  const isAllowed = !refuses(writer.pipeline.on.indefinite, type);
  if (form === AS_MAP) writeMap(writer, value as AnyMap, depth, isAllowed);
  else if (form === AS_PROPERTIES) writeProperties(writer, value, depth, isAllowed);
  else if (type === "array") writeItems(writer, [...(value as unknown[])], depth, isAllowed);
  else if (type === "text") writeTextChunks(writer, value as string[], isAllowed);
  else
    writeByteChunks(
      writer,
      (value as BytesLike[]).map((chunk) => toBytes(chunk)),
      isAllowed,
    );
  if (isAllowed) writer.byte(BREAK);
  writer.doubtful = true;
}

function writeItems(writer: Writer, items: unknown[], depth: number, isIndefinite: boolean): void {
  const inner = writer.deeper(depth);
  if (isIndefinite) indefiniteHead(writer, ARRAY);
  else writer.head(ARRAY, items.length);
  for (let index = 0; index < items.length; index++) writer.value(items[index], inner);
}

function writeTextChunks(writer: Writer, chunks: string[], isIndefinite: boolean): void {
  const whole = chunks.join("");
  // A character can be composed across two chunks, so text that changes is written as one.
  const changes = writer.pipeline.encoding.text === "nfc" && toNfc(whole) !== whole;
  if (isIndefinite) indefiniteHead(writer, TEXT);
  for (const chunk of isIndefinite && !changes ? chunks : [whole]) writer.writeString(chunk);
}

function writeByteChunks(writer: Writer, chunks: Uint8Array[], isIndefinite: boolean): void {
  if (isIndefinite) indefiniteHead(writer, BYTES);
  for (const chunk of isIndefinite ? chunks : [concat(chunks)]) writer.byteString(chunk);
}
