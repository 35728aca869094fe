/** What a codec can give the encoder in place of a value. Neither class is public. */
import { brand } from "./brand.js";

/** An array whose order means nothing: it is sorted as keys are, and no two members may be written alike. */
export class Unordered {
  constructor(readonly members: readonly unknown[]) {}
}
brand(Unordered, "Unordered");

/** A value that has no form. The encoder refuses it, since it knows the place. */
export class Unwritable {
  constructor(readonly reason: string) {}
}
brand(Unwritable, "Unwritable");
