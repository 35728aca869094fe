import { brandOf, type TagEncoder } from "@cbor-profiles/core";

const answers = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether a codec could choose a plain object, an array, a `Map`, a `Tag` or bytes. Other codecs are not asked about those. */
export function mayChooseCommon({ type, matches }: TagEncoder): boolean {
  if (matches !== undefined || !type) return matches !== undefined;
  // By class, since the same codecs come with call after call.
  if (!answers.has(type)) answers.set(type, mayCoverCommon(type as typeof Object));
  return answers.get(type) as boolean;
}

function mayCoverCommon(type: typeof Object): boolean {
  const { prototype } = type;
  // An old-style class passes for `Object`, and another `Symbol.hasInstance` than ours can answer anything.
  if (prototype?.constructor !== type) return true;
  if (type[Symbol.hasInstance] !== Function[Symbol.hasInstance]) return (brandOf(prototype) ?? "Tag") === "Tag";
  const isBase = [[], new Map(), new Uint8Array()].some((sample) => sample instanceof type);
  return isBase || Object.prototype.isPrototypeOf.call(Array.prototype, prototype) || prototype instanceof Uint8Array;
}
