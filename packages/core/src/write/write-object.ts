import { kindOf, nameOf } from "../model/arguments.js";
import { brandOf } from "../model/brand.js";
import { viewOf } from "../model/bytes-like.js";
import { defaultTagOf } from "../model/default-tags.js";
import { hidesState, isInstance, nameOfInstance } from "../model/instances.js";
import { Unordered } from "../model/stand-ins.js";
import { Tag, toTagNumber } from "../model/tag.js";
import { type AnyMap, type Entries, entriesOfMap, propertiesOf, writeEntries, writeProperties } from "./write-map.js";
import { WRAPPERS } from "./write-wrappers.js";
import type { TagEncoder, Writer } from "./writer.js";
export interface Replaceable {
  toCBOR?(): unknown;
}

/**
 * The plain way to write any object: by a codec, by `toCBOR`, in its built-in form, or as an instance. It is one
 * function, since with more frames to a level, a value as deep as `maxDepth` would not fit the stack.
 */
export function writeOther(writer: Writer, value: object, depth: number, isCoded = false): void {
  const encoder = isCoded ? undefined : encoderFor(writer, value);
  const writeWrapper = WRAPPERS.get(brandOf(value));
  if (encoder) {
    const content = encoder.encode?.(value);
    // A codec that only adds its tag must not be asked about the same value again.
    writer.tag(toTagNumber(encoder.tag), content, depth, content === value);
  } else if (typeof (value as Replaceable).toCBOR === "function")
    writeInPlaceOf(writer, value, (value as Replaceable).toCBOR?.(), depth);
  else if (Array.isArray(value)) writer.writeArray(value, depth);
  else if (writeWrapper) writeWrapper(writer, value as never, depth);
  else if (isMap(value)) writeEntries(writer, entriesOfMap(writer, value), depth);
  else {
    const standIn = builtInStandIn(writer, value) ?? tagByRule(writer, value);
    if (standIn instanceof Tag) writer.tag(standIn.tag, standIn.value, depth);
    else if (standIn) writer.byteString(standIn);
    else if (isReplacedByOption(writer, value)) writeByOption(writer, value, depth);
    else writeProperties(writer, value, keysOfInstance(writer, value), depth);
  }
}

function isMap(value: object): value is AnyMap {
  return value instanceof Map || kindOf(value) === "Map";
}

function encoderFor({ settings }: Writer, value: object): TagEncoder | undefined {
  // A set's stand-in is ours, and no codec's business.
  if (value instanceof Unordered) return undefined;
  return settings.encoders?.find((encoder) =>
    encoder.matches ? encoder.matches(value) : encoder.type && value instanceof (encoder.type as typeof Object),
  );
}

/** A replacement adds no depth, so a cycle through replacements alone must be tracked from the start. */
function writeInPlaceOf(writer: Writer, value: object, replacement: unknown, depth: number): void {
  const isUntracked = depth < writer.trackingDepth;
  if (isUntracked) writer.enter(value);
  writer.value(replacement, depth);
  if (isUntracked) writer.open.delete(value);
}

function builtInStandIn(writer: Writer, value: object): Tag | Uint8Array | undefined {
  const kind = kindOf(value);
  let standIn: Tag | Uint8Array | undefined;
  try {
    standIn = defaultTagOf(value, kind) ?? viewOf(value);
  } catch (error) {
    refuseImitation(writer, value, error);
  }
  return (
    standIn ?? (kind === "Date" ? writer.fail("unsupported-value", "an invalid Date has no CBOR form") : undefined)
  );
}

/** A built-in's methods throw a `TypeError` on what only passes for one, such as a proxy. */
export function refuseImitation(writer: Writer, value: object, error: unknown): never {
  if ((error as Error | undefined)?.name !== "TypeError") throw error;
  writer.fail("unsupported-value", `this only passes for ${nameOf(value)}, as a proxy does; give the real one`);
}

function tagByRule({ pipeline }: Writer, value: object): Tag | undefined {
  for (const rule of pipeline.tagFinders) {
    const found = rule.tagFor?.(value);
    if (found) return found;
  }
  return undefined;
}

/** The keys of an object whose `constructor` is `Object`, unless it may have another form, or inherit its state. */
export function keysOfRecord(writer: Writer, value: object): string[] | undefined {
  if (writer.pipeline.tagFinders.length > 0 && tagByRule(writer, value)) return undefined;
  const keys = Object.keys(value);
  return keys.length > 0 || Object.getPrototypeOf(value) === Object.prototype ? keys : undefined;
}

function isReplacedByOption({ settings }: Writer, value: object): boolean {
  return typeof settings.instances === "function" && isInstance(value);
}

function writeByOption(writer: Writer, value: object, depth: number): void {
  const replacement = (writer.settings.instances as (instance: object) => unknown)(value);
  if (replacement === undefined) refuseInstance(writer, value, "got undefined from the instances function");
  if (replacement === value) writeProperties(writer, value, keysOfInstance(writer, value), depth);
  else writeInPlaceOf(writer, value, replacement, depth);
}

/** The properties to write, where those are the object's data. */
function keysOfInstance(writer: Writer, value: object): string[] {
  if (hidesState(value)) refuseInstance(writer, value, "keeps its state outside its properties");
  if (writer.settings.instances === "refuse" && isInstance(value))
    refuseInstance(writer, value, 'is refused by instances: "refuse"');
  return Object.keys(value);
}

function refuseInstance(writer: Writer, value: object, reason: string): never {
  const codec = kindOf(value) === "URL" ? "the uri codec from cbor-profiles/tags" : "a tag codec";
  writer.fail(
    "unsupported-value",
    `${nameOfInstance(value)} ${reason}, so it has no CBOR form; use ${codec}, toCBOR() or an instances function`,
  );
}

/** The entries of what an `Indefinite` holds, which must be written as a map when it stands alone too. */
export function entriesOfContent(writer: Writer, value: object): Entries {
  requireNoOtherForm(writer, value);
  if (isMap(value)) return entriesOfMap(writer, value);
  if (isReplacedByOption(writer, value)) refuseContent(writer, value);
  return propertiesOf(writer, value, keysOfInstance(writer, value));
}

export function requireNoOtherForm(writer: Writer, value: object): void {
  const hasOtherForm =
    encoderFor(writer, value) ||
    typeof (value as Replaceable).toCBOR === "function" ||
    brandOf(value) ||
    tagByRule(writer, value);
  if (hasOtherForm) refuseContent(writer, value);
}

function refuseContent(writer: Writer, value: object): never {
  writer.fail("unsupported-value", `an Indefinite cannot hold ${nameOfInstance(value)}, which has a form of its own`);
}
