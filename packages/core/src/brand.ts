/**
 * Makes `instanceof` hold between copies of a class. A program can load the ESM and the CommonJS build together,
 * and one's `Tag` must not pass for an ordinary object in the other.
 */
export function brand(type: abstract new (...parameters: never[]) => object, name: string): void {
  const mark = Symbol.for(`cbor-profiles.${name}`);
  Object.defineProperty(type.prototype, mark, { value: true });
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: typeof type, candidate: Record<symbol, unknown> | undefined): boolean {
      return this === type
        ? candidate?.[mark] === true
        : Object.prototype.isPrototypeOf.call(this.prototype, candidate as object);
    },
  });
}
