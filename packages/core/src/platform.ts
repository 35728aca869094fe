/** The platform's UTF-8 codecs. Node's `Buffer` methods are faster than the web's, and are used where they work. */

interface BufferMethods {
  utf8Slice(this: Uint8Array, from: number, to: number): string;
  utf8Write(this: Uint8Array, text: string, at: number, room: number): number;
}

function findBufferMethods(): BufferMethods | undefined {
  try {
    const { utf8Slice, utf8Write } = (globalThis as unknown as { Buffer: { prototype: BufferMethods } }).Buffer
      .prototype;
    // Imitations of Buffer differ, so try them on a plain array, with a byte-order mark.
    const probe = new Uint8Array(4);
    const works = utf8Write.call(probe, "\ufeff", 1, 3) === 3 && utf8Slice.call(probe, 1, 4) === "\ufeff";
    return works ? { utf8Slice, utf8Write } : undefined;
  } catch {
    return undefined;
  }
}

const buffer = findBufferMethods();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const encoder = new TextEncoder();

/** Invalid sequences come out as U+FFFD. */
export function utf8Slice(bytes: Uint8Array, from: number, to: number): string {
  if (buffer !== undefined) return buffer.utf8Slice.call(bytes, from, to);
  // Browsers refuse to decode shared memory in place.
  return decoder.decode(bytes.buffer instanceof ArrayBuffer ? bytes.subarray(from, to) : bytes.slice(from, to));
}

/** Gives the number of bytes written. There is room for three a code unit; lone surrogates come out as U+FFFD. */
export function utf8Write(bytes: Uint8Array, text: string, at: number): number {
  if (buffer !== undefined) return buffer.utf8Write.call(bytes, text, at, text.length * 3);
  return encoder.encodeInto(text, bytes.subarray(at)).written;
}

export function isWellFormed(text: string): boolean {
  return (text as { isWellFormed?(): boolean }).isWellFormed?.() ?? !/\p{Cs}/u.test(text);
}

/** The words of V8, SpiderMonkey and JavaScriptCore. They share no error type for this. */
const ENGINE_LIMIT =
  /^(maximum (call stack|bigint) size|too much recursion|invalid (string|(typed )?array|array buffer) length|(map|set) maximum size|array buffer allocation|allocation size overflow|cannot create a string longer|out of memory)/i;

/** Says which of the engine's limits an error reports. Any other error is a caller's own, and is thrown on. */
export function engineLimit(error: unknown): string {
  const message = String((error as Error | undefined)?.message);
  if (!ENGINE_LIMIT.test(message)) throw error;
  const isStack = /stack|recursion/.test(message);
  return `${isStack ? "nested too deeply" : "too large"} for this JavaScript engine (${message})`;
}
