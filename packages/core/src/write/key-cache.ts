import type { Pipeline } from "../rules/pipeline.js";
import { Shape, type Shapes, shapeTrees } from "../rules/shapes.js";
import type { KeyWords } from "../wire/key-words.js";
/** How to write the properties of an object of one shape: its encoded keys in order, each with its index in the object. */
export type WritingPlan = readonly (KeyWords & { readonly key: string; readonly index: number })[];

/** The keys of an object in their own order, with the way to write them once that is known. */
export class WrittenShape extends Shape<WrittenShape> {
  plan: WritingPlan | undefined = undefined;
}

export const writtenShapesOf: (pipeline: Pipeline) => Shapes<WrittenShape> = /* @__PURE__ */ shapeTrees(WrittenShape);
