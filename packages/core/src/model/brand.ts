import type { TagEncoder } from "./tag-codec.js";

const OWN_ENCODER = Symbol.for("cbor-profiles.encoder");
const BRAND = Symbol.for("cbor-profiles.brand");

/**
 * Makes `instanceof` hold between copies of a class. A program can load the ESM and the CommonJS build together,
 * and one's `Tag` must not pass for an ordinary object in the other.
 */
export function brand(type: abstract new (...parameters: never[]) => object, name: string): void {
  const mark = Symbol.for(`cbor-profiles.${name}`);
  type.prototype[mark] = true;
  type.prototype[BRAND] = name;
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: typeof type, candidate: Record<symbol, unknown> | undefined): boolean {
      return this === type ? candidate?.[mark] === true : Function[Symbol.hasInstance].call(this, candidate);
    },
  });
}

/** The name of the nearest branded class that an object is an instance of. */
export function brandOf(value: object): string | undefined {
  return (value as { [BRAND]?: string })[BRAND];
}

/** Has a class written by this codec wherever the call has none for it. */
export function giveOwnEncoder(type: { prototype: object }, encoder: TagEncoder): void {
  (type.prototype as { [OWN_ENCODER]?: TagEncoder })[OWN_ENCODER] = encoder;
}

export function ownEncoderOf(value: object): TagEncoder | undefined {
  return (value as { [OWN_ENCODER]?: TagEncoder })[OWN_ENCODER];
}
