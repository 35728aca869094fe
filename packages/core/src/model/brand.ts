/**
 * Makes `instanceof` hold between copies of a class. A program can load the ESM and the CommonJS build together,
 * and one's `Tag` must not pass for an ordinary object in the other.
 */
export function brand(type: abstract new (...parameters: never[]) => object, name: string): void {
  const mark = Symbol.for(`cbor-profiles.${name}`);
  type.prototype[mark] = true;
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: typeof type, candidate: Record<symbol, unknown> | undefined): boolean {
      return this === type ? candidate?.[mark] === true : Function[Symbol.hasInstance].call(this, candidate);
    },
  });
}
