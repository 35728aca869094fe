import { brand } from "./brand.js";

/**
 * A value to be written as a byte string that holds its encoding, with all the options of the call.
 * `new Tag(24, new Embedded(value))` is an mdoc item, and `new Embedded(map)` is a protected header of COSE.
 */
export class Embedded<Value = unknown> {
  /** What the byte string will hold. */
  readonly value: Value;

  constructor(value: Value) {
    this.value = value;
  }
}
brand(Embedded, "Embedded");
