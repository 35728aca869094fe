import { brand } from "./brand.js";

/** An array whose order means nothing: it is sorted as keys are, and no two members may be written alike. */
export class Unordered {
  constructor(readonly members: readonly unknown[]) {}
}
brand(Unordered, "Unordered");
