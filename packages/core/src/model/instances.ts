/** What can be told about an object that has no CBOR form of its own. */
import { lastOf } from "../wire/bytes.js";
import { kindOf, nameOf } from "./arguments.js";
import { escaped } from "./quote.js";

/** Built-ins whose state is not in their properties, even where they have been given some. */
const OPAQUE_KINDS = ["Error", "String", "Number", "Boolean", "Date", "RegExp", "Promise", "WeakMap", "WeakSet", "URL"];

/** A class with one of these members has state, even if no property shows it. */
const STATE_ACCESSORS: readonly PropertyKey[] = ["toJSON", "valueOf", Symbol.iterator, Symbol.toPrimitive];

/** An object's prototypes, without the `Object.prototype` of whichever realm. */
export function prototypesOf(value: object): object[] {
  const prototypes: object[] = [];
  for (let next = Object.getPrototypeOf(value); next !== null; next = Object.getPrototypeOf(next)) {
    if (!Object.getOwnPropertyDescriptor(next, "isPrototypeOf")) prototypes.push(next);
  }
  return prototypes;
}

/** Whether it inherits anything of a class's own. */
export function isInstance(value: object): boolean {
  // Nearly every prototype has a constructor, which is far quicker to ask for than a list of all its keys.
  return prototypesOf(value).some(
    (prototype) => Object.getOwnPropertyDescriptor(prototype, "constructor") || Reflect.ownKeys(prototype).length > 0,
  );
}

/** Whether it is a built-in that has no form, or a proxy of a typed array. A plain object never is, whatever its properties. */
export function isOpaque(value: object): boolean {
  if (!isInstance(value)) return false;
  const isTypedArray = "BYTES_PER_ELEMENT" in Object(Object.getPrototypeOf(value).constructor);
  return isTypedArray || value instanceof Error || OPAQUE_KINDS.includes(kindOf(value));
}

/** Whether an object without enumerable properties evidently has state elsewhere. An object that has such properties is taken to have no other state. */
export function hidesState(value: object): boolean {
  if (Object.getPrototypeOf(value) === Object.prototype || !isInstance(value)) return false;
  return kindOf(value) !== "Object" || Reflect.ownKeys(value).length > 0 || prototypesOf(value).some(impliesState);
}

/** Whether an array, a `Map` or the like is of a subclass, and has fields that its built-in form would leave out. */
export function addsState(value: object): boolean {
  const isTypedArray = ArrayBuffer.isView(value) && "length" in value;
  const subclasses = prototypesOf(value).slice(0, isTypedArray ? -2 : -1);
  if (subclasses.length === 0) return false;
  // Elements come first among the keys, and an array's `length` is no field.
  const last = lastOf(Reflect.ownKeys(value).filter((key) => key !== "length"));
  const hasElements = isTypedArray || Array.isArray(value);
  const isElement = hasElements && typeof last === "string" && `${Number(last) >>> 0}` === last;
  return (last !== undefined && !isElement) || subclasses.some(({ constructor: type }) => namesPrivateField(type));
}

function namesPrivateField(code: unknown): boolean {
  return typeof code === "function" && Function.prototype.toString.call(code).includes(".#");
}

/** Whether a prototype has a getter, one of `STATE_ACCESSORS`, data of its own, or code that names a private field. */
function impliesState(prototype: object): boolean {
  return Reflect.ownKeys(prototype).some((key) => {
    const { value } = Object.getOwnPropertyDescriptor(prototype, key) as PropertyDescriptor;
    return typeof value !== "function" || STATE_ACCESSORS.includes(key) || namesPrivateField(value);
  });
}

/** As in "an instance of Money". */
export function nameOfInstance(value: object): string {
  const name: unknown = value.constructor?.name;
  return typeof name === "string" && name !== "" && name !== "Object"
    ? `an instance of ${escaped(name)}`
    : nameOf(value);
}
