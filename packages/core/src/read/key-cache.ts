import type { Pipeline } from "../rules/pipeline.js";
import { LONGEST_SHAPE_KEY, Shape, type Shapes, shapeTrees } from "../rules/shapes.js";
import { toWords } from "../wire/key-words.js";
import type { Reader } from "./reader.js";

/** Up to this size, an input has too few keys to pay for a view that compares four bytes at a time. */
const SMALL_INPUT = 8192;

/** A sequence of keys that the rules have accepted, with the encoding of the last. */
export class ReadShape extends Shape<ReadShape> {
  /** The last reading in which the key was seen to be no member of `Object.prototype`. */
  assignableIn = 0;
  encoded: number[] = [];
  words: number[] = [];
}

export const readShapesOf: (pipeline: Pipeline) => Shapes<ReadShape> = /* @__PURE__ */ shapeTrees(ReadShape);

/** The known key that stands at an offset, if there is one. The one that followed last time is tried first. */
export function followerAt(reader: Reader, shape: ReadShape, start: number): ReadShape | undefined {
  if (shape.next !== undefined && matches(reader, start, shape.next)) return shape.next;
  const found = shape.followers?.get(hashAt(reader, start));
  if (found === undefined || !matches(reader, start, found)) return undefined;
  shape.next = found;
  return found;
}

/** Remembers the key that was just read, unless another has its hash. */
export function addFollower(
  reader: Reader,
  shapes: Shapes<ReadShape>,
  parent: ReadShape,
  key: unknown,
  start: number,
): ReadShape | undefined {
  const { position: end } = reader;
  if (typeof key !== "string" || end - start > LONGEST_SHAPE_KEY) return undefined;
  return shapes.add(parent, hashAt(reader, start), key, {
    encoded: [...reader.viewOf(start, end)],
    words: toWords(reader.bytes, start, end).words,
  });
}

/** Of the bytes of a short text string. Of a longer one, the first few serve. */
function hashAt({ bytes, end }: Reader, start: number): number {
  const last = Math.min(start + (bytes[start] & 31), end - 1);
  let hash = 0;
  for (let index = start; index <= last; index++) hash = (hash * 31 + bytes[index]) & 0xff_ffff;
  return hash;
}

function matches(reader: Reader, start: number, { encoded, words }: ReadShape): boolean {
  const { bytes, end } = reader;
  if (start + encoded.length > end) return false;
  let index = 0;
  if (end > SMALL_INPUT) {
    const { view } = reader;
    for (; index + 4 <= encoded.length; index += 4)
      if (view.getInt32(start + index, true) !== words[index >> 2]) return false;
  }
  for (; index < encoded.length; index++) if (bytes[start + index] !== encoded[index]) return false;
  return true;
}
