import { kindOf, requireOneOf, wrongArgument } from "./arguments.js";
import { type BytesLike, concat, toBytes, viewOf } from "./bytes.js";
import { CborError } from "./errors.js";
import { ARRAY, BREAK, BYTES, TEXT } from "./head.js";
import { toNfc } from "./normalization.js";
import { refuses } from "./pipeline.js";
import { firstViolation } from "./read.js";
import { indefiniteHead } from "./sized-head.js";
import { ownValues, writeEntries } from "./write-map.js";
import type { Writer } from "./writer.js";

/** One item that is already encoded. It is checked against the profile and written unchanged. */
export class Encoded {
  /** The item's encoding. */
  readonly bytes: Uint8Array;

  constructor(bytes: BytesLike) {
    this.bytes = toBytes(bytes, "Encoded's argument");
  }

  /** @internal */
  writeCborProfilesItem(writer: Writer, depth: number): void {
    const violation = firstViolation(this.bytes, {
      pipeline: writer.pipeline,
      maxDepth: writer.settings.maxDepth,
      depth,
    });
    if (violation) {
      const [offset, , path] = writer.place();
      const place =
        writer.sortingAt < 0
          ? { offset: offset + violation.offset, path: [...path, ...violation.path] }
          : { offset, path };
      throw new CborError({ ...violation, ...place }, writer.pipeline.profile.name);
    }
    writer.raw(this.bytes);
  }
}

/** What can be written with an indefinite length. */
export type IndefiniteType = "array" | "map" | "text" | "bytes";

/**
 * An array, a map or the chunks of a string, written with an indefinite length where the profile allows that,
 * and with a definite one elsewhere.
 */
export class Indefinite {
  /** The items, entries or chunks. */
  readonly value: object;
  /** What is written. */
  readonly type: IndefiniteType;

  /**
   * A `Map` or an object is a map. An array that holds only strings, or only bytes, is the chunks of one string;
   * any other is an array. Give `type` where that guess could be wrong, as for a list of names.
   */
  constructor(value: object, type?: IndefiniteType) {
    const fitting: IndefiniteType[] = [];
    if (Array.isArray(value)) {
      const items = Array.from(value);
      if (items.every((item) => typeof item === "string")) fitting.push("text");
      if (items.every(viewOf)) fitting.push("bytes");
      fitting.splice(items.length === 0 ? 0 : 1, 0, "array");
    } else if (/^(Map|Object)$/.test(kindOf(value))) {
      fitting.push("map");
    } else {
      wrongArgument("Indefinite's argument", "an array, a Map or an object", value);
    }
    this.value = value;
    this.type = requireOneOf("the type of this Indefinite", fitting, type ?? fitting[0]);
  }

  /** @internal */
  writeCborProfilesItem(writer: Writer, depth: number): void {
    const { type, value } = this;
    const isAllowed = !refuses(writer.pipeline.on.indefinite, type);
    if (type === "map") {
      const map = value as Map<unknown, unknown>;
      const isMap = kindOf(map) === "Map";
      const keys = isMap ? [...map.keys()] : Object.keys(map);
      const values = isMap ? [...map.values()] : ownValues(writer, map, keys as string[]);
      writeEntries(writer, keys, values, depth, isAllowed);
    } else if (type === "array") writeItems(writer, value as unknown[], depth, isAllowed);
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
}

function writeItems(writer: Writer, items: unknown[], depth: number, isIndefinite: boolean): void {
  const inner = writer.deeper(depth);
  if (isIndefinite) indefiniteHead(writer, ARRAY);
  else writer.head(ARRAY, items.length);
  for (const item of [...items]) writer.value(item, inner);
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
