import { wrongArgument } from "./arguments.js";
import { brand } from "./brand.js";
/** A simple value (major type 7): 0 to 23, or 32 to 255. */
export class Simple {
  /** The simple value's number. */
  readonly value: number;

  constructor(value: number) {
    if (!Number.isInteger(value) || value < 0 || value > 255 || (value >= 24 && value < 32)) {
      wrongArgument("a simple value", "an integer from 0 to 23 or from 32 to 255", value);
    }
    this.value = value;
  }
}
brand(Simple, "Simple");
