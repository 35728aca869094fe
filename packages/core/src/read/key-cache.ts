import type { Pipeline } from "../rules/pipeline.js";
import { Shape, Shapes } from "../rules/shapes.js";
import type { KeyWords } from "../wire/key-words.js";
/** A sequence of keys that the rules have accepted, with the encoding of the last. */
export class ReadShape extends Shape<ReadShape> implements KeyWords {
  /** The first key of the last map that stood under this key. */
  inner: ReadShape | undefined = undefined;
  length = 0;
  words: number[] = [];
}

const trees = new WeakMap<Pipeline, Shapes<ReadShape>>();

export function readShapesOf(pipeline: Pipeline): Shapes<ReadShape> {
  let shapes = trees.get(pipeline);
  if (shapes === undefined) {
    shapes = new Shapes(ReadShape);
    trees.set(pipeline, shapes);
  }
  return shapes;
}
