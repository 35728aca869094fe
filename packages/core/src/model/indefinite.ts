import type { IndefiniteType } from "../wire/head.js";
import { kindOf, requireOneOf, wrongArgument } from "./arguments.js";
import { brand } from "./brand.js";
import { viewOf } from "./bytes-like.js";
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
    const fitting = typesThatFit(value);
    this.value = value;
    this.type = requireOneOf("the type of this Indefinite", fitting, type ?? fitting[0]);
  }
}
brand(Indefinite, "Indefinite");

/** The types that a value could be written as, with the likeliest first. */
function typesThatFit(value: object): IndefiniteType[] {
  if (!Array.isArray(value)) {
    const isMap = kindOf(value) === "Map" || kindOf(value) === "Object";
    return isMap ? ["map"] : wrongArgument("Indefinite's argument", "an array, a Map or an object", value);
  }
  const items = Array.from(value);
  if (items.length === 0) return ["array", "text", "bytes"];
  if (items.every((item) => typeof item === "string")) return ["text", "array"];
  return items.every(viewOf) ? ["bytes", "array"] : ["array"];
}
