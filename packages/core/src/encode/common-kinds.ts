/**
 * The five kinds of object that the encoder recognizes without asking `formOf`. Each test is a function of its own,
 * because V8 notes once for each function which kinds of object a property was read from, and is fast while they are few.
 */

import { Tag } from "../model/tag.js";

export interface Replaceable {
  toCBOR?(): unknown;
}

export function isCommonArray(value: object): value is unknown[] {
  return Array.isArray(value) && (value as Replaceable).toCBOR === undefined;
}

export function isCommonBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Replaceable).toCBOR === undefined && value instanceof Uint8Array;
}

export function isCommonMap(value: object): value is Map<unknown, unknown> {
  return value instanceof Map && value.constructor === Map && (value as Replaceable).toCBOR === undefined;
}

export function isCommonRecord(value: object): boolean {
  return value.constructor === Object && (value as Replaceable).toCBOR === undefined && !ArrayBuffer.isView(value);
}

export function isCommonTag(value: object): value is Tag {
  return (
    value.constructor === Tag &&
    (value as Replaceable).toCBOR === undefined &&
    Object.getPrototypeOf(value) === Tag.prototype
  );
}
