import type { Path } from "@cbor-profiles/core";
/** Why two encodings differ at one place. The first four leave the value the same. */
export type DifferenceCause =
  "key-order" | "head-width" | "float-width" | "indefinite-length" | "integer-vs-float" | "unicode-form" | "value";

/** One place where two encodings differ. */
export interface Difference {
  /** The way to the item; for a difference in keys, to their map. */
  readonly path: Path;
  /** The item's offset in the first input. Where only the other has it, the offset of the array or map that lacks it. */
  readonly offsetA: number;
  /** The same for the second input. */
  readonly offsetB: number;
  /** The kind of difference. */
  readonly cause: DifferenceCause;
  /** What each input has there. */
  readonly message: string;
  /** Present where the item lies in byte strings that were opened only because they look like CBOR. */
  readonly guessed?: true;
}
