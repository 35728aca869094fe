/** Strings to and from bytes. Node's `Buffer` methods are much faster than the standard ways, and are used where they work. */

type Slice = (this: Uint8Array, from: number, to: number) => string;
type Write = (this: Uint8Array, text: string, at: number, room: number) => number;
export type BufferMethods = Record<"latin1Slice" | "utf8Slice", Slice> & Record<"utf8Write" | "ucs2Write", Write>;

function findBufferMethods(): BufferMethods | undefined {
  try {
    const methods = globalThis.Buffer.prototype as BufferMethods;
    // Imitations of Buffer lack these methods, or take no plain array.
    methods.ucs2Write.call(new Uint8Array(2), "a", 0, 2);
    return methods;
  } catch {
    return undefined;
  }
}

export const buffer = findBufferMethods();

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Invalid sequences come out as U+FFFD. The copy is for browsers, which refuse shared memory. */
export function utf8Slice(bytes: Uint8Array, from = 0, to = bytes.length): string {
  return buffer?.utf8Slice.call(bytes, from, to) ?? decoder.decode(bytes.slice(from, to));
}

/** A character for each byte, of a range that is short enough to be passed as arguments. */
export function latin1Slice(bytes: Uint8Array, from: number, to: number): string {
  return (
    buffer?.latin1Slice.call(bytes, from, to) ?? String.fromCharCode.apply(null, bytes.subarray(from, to) as never)
  );
}

/** The words of V8, SpiderMonkey and JavaScriptCore. They share no error type for this. */
const ENGINE_LIMIT =
  /^(maximum (call|bigint)|too much rec|invalid .*(string|array) length|(map|set) maximum|array buffer alloc|cannot create a string)/i;

export const PAST_THE_ENGINE = "too deep or too large for this engine";

/** Says which of the engine's limits an error reports. Any other error is a caller's own, and is thrown on. */
export function engineLimit(error: unknown): string {
  const message = `${(error as Error | undefined)?.message}`;
  if (!ENGINE_LIMIT.test(message)) throw error;
  return `${PAST_THE_ENGINE} (${message})`;
}
