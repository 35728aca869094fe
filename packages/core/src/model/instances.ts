/** What can be told about an object that has no CBOR form of its own. */
import { kindOf, nameOf } from "./arguments.js";
import { escaped } from "./quote.js";

/** Built-ins whose state is not in their properties, even where they have been given some. */
const OPAQUE_KINDS = ["Error", "String", "Number", "Boolean", "Date", "RegExp", "Promise", "WeakMap", "WeakSet", "URL"];

/** Members through which a class gives its state away. */
const OUTLETS: readonly PropertyKey[] = ["toJSON", "valueOf", Symbol.iterator, Symbol.toPrimitive];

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
  return prototypesOf(value).some((prototype) => Reflect.ownKeys(prototype).length > 0);
}

/** Whether the object's enumerable properties evidently are not its state. One that has any gets the benefit of the doubt. */
export function hidesState(value: object): boolean {
  const kind = kindOf(value);
  if (OPAQUE_KINDS.includes(kind) || value instanceof Error || "BYTES_PER_ELEMENT" in value) return true;
  if (Object.keys(value).length > 0) return false;
  if (kind !== "Object") return true;
  return isInstance(value) && (Reflect.ownKeys(value).length > 0 || prototypesOf(value).some(impliesState));
}

/** A getter, an outlet, inherited data, or code that names a private field. */
function impliesState(prototype: object): boolean {
  return Reflect.ownKeys(prototype).some((key) => {
    const { value } = Object.getOwnPropertyDescriptor(prototype, key) as PropertyDescriptor;
    return (
      typeof value !== "function" || OUTLETS.includes(key) || Function.prototype.toString.call(value).includes(".#")
    );
  });
}

/** As in "an instance of Money". */
export function nameOfInstance(value: object): string {
  const name: unknown = value.constructor?.name;
  return typeof name === "string" && name !== "" && name !== "Object"
    ? `an instance of ${escaped(name)}`
    : nameOf(value);
}
