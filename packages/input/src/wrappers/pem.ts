import { fromBase64 } from "@cbor-profiles/core";
import { InputError } from "../forms/reading.js";

export interface PemBlock {
  readonly label: string;
  readonly bytes: Uint8Array;
  /** Whether another block follows it. */
  readonly isFollowed: boolean;
}

/**
 * The first block of RFC 7468 whose label fits. Text around blocks is allowed there, and ignored.
 * @throws InputError where that block is damaged.
 */
export function pemBlockIn(text: string, labels = /^/): PemBlock | undefined {
  for (const { 0: opening, 1: label, index } of text.matchAll(/(?<=^[ \t]*)-----BEGIN ([ -,.-~][ -~]{0,80}?)-----/gm)) {
    if (!labels.test(label)) continue;
    const end = text.indexOf(`-----END ${label}-----`, index);
    if (end < 0) throw new InputError(`this PEM block is cut off: it has no line -----END ${label}-----`);
    const bytes = fromBase64(text.slice(index + opening.length, end).replace(/\s/g, ""));
    if (bytes === undefined) throw new InputError(`the PEM block ${label} does not hold base64`);
    return { label, bytes, isFollowed: text.includes("-----BEGIN ", end) };
  }
  return undefined;
}
