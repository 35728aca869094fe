/** Strings to and from bytes, by what every runtime has. The build for browsers takes this in place of `text.ts`. */
import { isSurrogate, validUtf8End, writePoint } from "./utf8.js";

/** The reader or the sink. A conversion leaves what it learned on the way here. */
export interface TextHost {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  /** Set by a conversion. If true, the text is known to be in NFC. */
  isPlain: boolean;
  /** Set where a lone surrogate is written. */
  doubtful?: boolean;
}

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
const encoder = new TextEncoder();

/** Up to this many code units, a loop beats a call into the platform. */
const SHORT_TEXT = 64;

/** Invalid sequences come out as U+FFFD. Browsers refuse to decode memory that is shared or can be resized, so that is copied. */
export function utf8Slice(bytes: Uint8Array, from = 0, to = bytes.length): string {
  try {
    return decoder.decode(bytes.subarray(from, to));
  } catch {
    return decoder.decode(bytes.slice(from, to));
  }
}

/** A character for each byte, of a range that is short enough to be passed as arguments. */
export function latin1Slice(bytes: Uint8Array, from: number, to: number): string {
  return String.fromCharCode.apply(null, bytes.subarray(from, to) as never);
}

/** The text in a range, or `undefined` where it is not UTF-8. */
export function decodeText(host: TextHost, from: number, to: number): string | undefined {
  host.isPlain = false;
  return validUtf8End(host.view, from, to) < to ? undefined : utf8Slice(host.bytes, from, to);
}

/** True where the platform vouches that text has no lone surrogate. An older one cannot, and its text takes the loop. */
export function isKnownWellFormed(text: string): boolean | undefined {
  return (text as { isWellFormed?(): boolean }).isWellFormed?.();
}

/** Writes text, for which there is room at three bytes a code unit, and gives the end. */
export function encodeText(host: TextHost, text: string, at: number): number {
  const { bytes } = host;
  let end = at;
  if (text.length > SHORT_TEXT && isKnownWellFormed(text)) {
    end += encoder.encodeInto(text, bytes.subarray(at)).written;
  } else {
    for (let index = 0; index < text.length; index++) {
      const point = text.codePointAt(index) as number;
      if (point < 0x80) bytes[end++] = point;
      else end = writePoint(host.view, end, point);
      if (point > 0xffff) index++;
      if (isSurrogate(point)) host.doubtful = true;
    }
  }
  host.isPlain = end - at === text.length;
  return end;
}
