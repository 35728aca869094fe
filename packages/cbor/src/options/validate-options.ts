import {
  type Embedding,
  prototypesOf,
  requireObject,
  requireOneOf,
  scannedEnd,
  wrongArgument,
} from "@cbor-profiles/core";
import type { CodecOptions, Options } from "./options.js";

const NAMES: readonly (keyof CodecOptions)[] = [
  "profile",
  "maxDepth",
  "exact",
  "maps",
  "integers",
  "copy",
  "bytes",
  "tags",
  "omitUndefined",
  "instances",
  "pooled",
  "maxItemBytes",
  "sequence",
  "embedded",
  "maxViolations",
  "profiles",
];

function isFlag(name: string): boolean {
  return name === "copy" || name === "pooled" || name === "exact" || name === "omitUndefined" || name === "sequence";
}

/** Refuses what no call knows, since a misspelt `profile` would silently switch the checks off. */
function validateOption(name: keyof CodecOptions, value: unknown, options: Options): void {
  if (value === undefined) requireOneOf("an option", NAMES, name);
  else if (name === "embedded") requireOneOf(name, [true, false, "all"], value);
  else if (name === "maxDepth") requireCount(name, 0, value);
  else if (name === "maxItemBytes" || name === "maxViolations") requireCount(name, 1, value);
  else if (name === "maps") requireOneOf(name, ["auto", "map"], value);
  else if (name === "integers") requireOneOf(name, ["auto", "bigint"], value);
  else if (name === "bytes") requireOneOf(name, ["auto", "buffer"], value);
  else if (name === "tags") {
    if (!Array.isArray(value)) wrongArgument(name, "an array", value);
  } else if (name === "instances") {
    if (typeof value !== "function") requireOneOf("instances, if no function,", ["properties", "refuse"], value);
  } else if (name === "profiles") {
    // `compare` takes this one out. Beside `profile`, it is from options that several calls share.
    if (options.profile === undefined) wrongArgument("profile", "given, since only compare takes profiles", undefined);
  } else {
    requireOneOf("an option", NAMES, name);
    // What is left is a flag whose value is no boolean.
    wrongArgument(name, "true or false", value);
  }
}

function requireCount(name: string, least: number, value: unknown): void {
  const isCount = typeof value === "number" && Math.floor(value) === value && value >= least;
  if (!isCount) wrongArgument(name, `an integer of ${least} or more`, value);
}

const { hasOwnProperty: isOwn } = Object.prototype;

/**
 * Checks the options, and gives them in a form that can be read without meeting additions to `Object.prototype`.
 * `more` names options that the main entry does not have, which the caller checks.
 */
export function validateOptions<Given extends object>(options: Given, more?: readonly string[]): Given {
  requireObject("options", options);
  for (const name in options) {
    if (!isOwn.call(options, name)) return validateOptions(copyWithInherited(options, more), more);
    const value = options[name];
    // The profile is checked when it is looked up.
    const isCommon = name === "profile" || (typeof value === "boolean" && isFlag(name));
    if (!isCommon && !more?.includes(name)) validateOption(name as keyof CodecOptions, value, options);
  }
  return options;
}

/**
 * What a spread would miss, too: options that are inherited or come from getters. What stands on `Object.prototype`
 * is left out. `more` names options that the main entry does not have.
 */
export function copyOfOptions<Given extends object>(options: Given, more?: readonly string[]): Given {
  requireObject("options", options);
  // A plain object has nothing to inherit, so unless it hides a property, a spread misses nothing.
  const isPlain = Object.getPrototypeOf(options) === Object.prototype;
  return isPlain && Object.keys(options).length === Object.getOwnPropertyNames(options).length
    ? Object.assign(Object.create(null), options)
    : copyWithInherited(options, more);
}

function copyWithInherited<Given extends object>(options: Given, more: readonly string[] = []): Given {
  const names = new Set<string>([...NAMES, ...more]);
  for (const name in options) names.add(name);
  const copy = Object.create(null);
  const holders = [options, ...prototypesOf(options)];
  for (const name of names) {
    const isGiven = !(name in Object.prototype) || holders.some((holder) => isOwn.call(holder, name));
    if (isGiven && name in options) copy[name] = options[name as keyof Given];
  }
  return copy;
}

/** For a call that throws. A guess is sometimes wrong, and would then make it throw on good data. */
export function refuseEmbeddedAll(embedded: Embedding | undefined): boolean {
  if (embedded === "all") wrongArgument("embedded", "true or false here; check can guess", embedded);
  return embedded === true;
}

/** For a call that takes one item. Options may be shared between calls, so `sequence` is refused only where it would matter. */
export function requireOneItem(bytes: Uint8Array, options: object, call: string): void {
  if ((options as CodecOptions).sequence === true) refuseSequence(bytes, call);
}

function refuseSequence(bytes: Uint8Array, call: string): void {
  const end = scannedEnd(bytes);
  if (end === bytes.length) return;
  if (bytes.length === 0 || end !== undefined)
    throw new TypeError(`${call} takes exactly one item, and not the option sequence; decodeSequence reads any number`);
}
