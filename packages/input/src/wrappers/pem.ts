import { fromBase64 } from "@cbor-profiles/cbor/internal";
import { InputError, type Unwrapped } from "../forms/reading.js";

/** The marker must begin a line, so that a PEM block inside JSON or notation is not matched. */
const OPENING = /(?<=^[ \t]*)-----BEGIN ([ -,.-~][ -~]{0,80}?)-----/m;

/** A block of RFC 7468, with any label. Text around it is allowed there, and ignored. */
export function unwrapPem(text: string): Unwrapped | undefined {
  const match = /^[[{"'`<(]/.test(text) ? null : OPENING.exec(text);
  if (match === null) return undefined;
  const { 0: opening, 1: label, index } = match;
  const end = text.indexOf(`-----END ${label}-----`, index);
  if (end < 0) throw new InputError(`this PEM block is cut off: it has no line -----END ${label}-----`);
  const cbor = fromBase64(text.slice(index + opening.length, end).replace(/\s/g, ""));
  if (cbor === undefined) throw new InputError(`the PEM block ${label} does not hold base64`);
  if (text.includes("-----BEGIN ", end)) throw new InputError("this text has several PEM blocks; give one at a time");
  return { layer: `PEM (${label})`, cbor };
}
