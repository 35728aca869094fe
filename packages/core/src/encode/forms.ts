/** The one answer to what kind of value an object is, and so to how it is written. */

import { kindOf, nameOf } from "../model/arguments.js";
import { brandOf, ownEncoderOf } from "../model/brand.js";
import { goneMessage, isGone, isPlainBytes, viewOf } from "../model/bytes-like.js";
import { defaultEncoderFor } from "../model/default-tags.js";
import { addsState, isInstance, isOpaque, nameOfInstance } from "../model/instances.js";
import type { TagEncoder } from "../model/tag-codec.js";
import type { Pipeline } from "../rules/pipeline.js";
import { isCommonRecord, type Replaceable } from "./common-kinds.js";

export const AS_ARRAY = 0;
/** A `Uint8Array`, a `DataView` or a buffer. */
export const AS_BYTES = 1;
/** Its own enumerable properties, as a map. */
export const AS_PROPERTIES = 2;
export const AS_MAP = 3;
/** One of our own classes that ask for a form, such as `Tag` and `Float`. */
export const AS_WRAPPER = 4;
export const BY_TO_CBOR = 5;
export const BY_INSTANCES_FUNCTION = 6;

/** Another object to write in the place of one. */
export class Substitute {
  constructor(readonly value: object) {}
}

/** One of the numbers above, the codec that writes the object, its substitute, or the reason why it has no form. */
export type Form = number | TagEncoder | Substitute | string;

/** What to do with a class instance that has no form of its own. */
export type Instances = "properties" | "refuse" | ((instance: never) => unknown);

/** The first of the caller's codecs that chooses an object. It comes before any other form. */
export function codecFor(value: object, codecs: readonly TagEncoder[] | undefined): TagEncoder | undefined {
  return codecs?.find((codec) =>
    codec.matches ? codec.matches(value) : codec.type && value instanceof (codec.type as typeof Object),
  );
}

/** What the caller may do about objects. */
export interface FormOptions {
  readonly instances: Instances;
  readonly codecs: readonly TagEncoder[] | undefined;
  /** May give another object to write in the place of one that no codec has chosen. */
  readonly substitute?: (value: object) => object | undefined;
}

/** The form that the caller or a rule asks for, even if the object is a plain one, an array, a `Map`, a `Tag` or bytes. */
export function overridingFormOf(
  value: Replaceable,
  options: FormOptions,
  pipeline: Pipeline,
  isFinal?: boolean,
): Form | undefined {
  if (!isFinal) {
    const codec = codecFor(value, options.codecs);
    if (codec !== undefined) return codec;
    const other = options.substitute?.(value);
    if (other) return new Substitute(other);
  }
  if (options.instances !== "properties" && isOfSubclass(value)) return formOf(value, options.instances, pipeline);
  return pipeline.tagFinders.length > 0 && isCommonRecord(value) ? codecByRule(value, pipeline) : undefined;
}

function isOfSubclass(value: object): boolean {
  if (Array.isArray(value)) return value.constructor !== Array;
  return ArrayBuffer.isView(value)
    ? !isPlainBytes(value)
    : Object.getPrototypeOf(value) !== value.constructor?.prototype;
}

/** `toCBOR` comes first, then a built-in form, and last the `instances` option. */
export function formOf(value: object, instances: Instances, pipeline: Pipeline): Form {
  if (typeof (value as Replaceable).toCBOR === "function") return BY_TO_CBOR;
  const brand = brandOf(value);
  if (brand !== undefined && WRAPPER_BRANDS.includes(brand)) return AS_WRAPPER;
  // A function that a program has for all its instances is asked about those of our tag classes, too.
  const ownCodec = typeof instances === "function" ? undefined : ownEncoderOf(value);
  if (ownCodec) return ownCodec;
  const builtIn = builtInFormOf(value);
  const own = builtIn ?? codecByRule(value, pipeline);
  const isAsked =
    instances !== "properties" && (own === undefined ? isInstance(value) : builtIn !== undefined && addsState(value));
  if (isAsked && instances !== "refuse") return BY_INSTANCES_FUNCTION;
  if (isAsked) return refusal(value, 'is refused by instances: "refuse"');
  return own ?? (isOpaque(value) ? refusal(value, KEEPS_STATE) : AS_PROPERTIES);
}

const WRAPPER_BRANDS = [
  "Tag",
  "Simple",
  "Float",
  "Encoded",
  "CborNode",
  "Embedded",
  "Indefinite",
  "Unordered",
  "Unwritable",
];

/** The form of an array, a `Map`, bytes, a `Date` or a `Set` of any realm, and of their subclasses. */
function builtInFormOf(value: object): Form | undefined {
  if (Array.isArray(value)) return AS_ARRAY;
  // A plain object can give itself any kind.
  const kind = value instanceof Date ? "Date" : value instanceof Set ? "Set" : isInstance(value) && kindOf(value);
  if (kind === false) return undefined;
  if (value instanceof Map || kind === "Map") return AS_MAP;
  if ((ArrayBuffer.isView(value) || kind === "ArrayBuffer") && isGone(value)) return goneMessage();
  try {
    return defaultEncoderFor(value, kind) ?? (viewOf(value) && AS_BYTES);
  } catch (error) {
    return proxyRefusal(value, error);
  }
}

function codecByRule(value: object, { tagFinders }: Pipeline): TagEncoder | undefined {
  for (let index = 0; index < tagFinders.length; index++) {
    const found = tagFinders[index].tagFor?.(value);
    if (found) return { tag: found.tag, encode: () => found.value, isContentFinal: true };
  }
  return undefined;
}

export const KEEPS_STATE = "keeps its state outside its properties";

export function refusal(value: object, reason: string): string {
  const codec = kindOf(value) === "URL" ? "the uri codec from cbor-profiles/tags" : "a tag codec";
  return `${nameOfInstance(value)} ${reason}, so it has no CBOR form; use ${codec}, toCBOR() or an instances function`;
}

/** A built-in's methods throw a `TypeError` on what only passes for one, such as a proxy. */
export function proxyRefusal(value: object, error: unknown): string {
  if ((error as Error | undefined)?.name !== "TypeError") throw error;
  return `this only passes for ${nameOf(value)}, as a proxy does; give the real one`;
}
