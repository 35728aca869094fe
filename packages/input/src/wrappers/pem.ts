import { fromBase64 } from "@cbor-profiles/core";
import { InputError } from "../forms/reading.js";
import type { Unwrapped } from "./wrapper.js";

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
export function pemBlockIn(text: string, labels: RegExp = /^/): PemBlock | undefined {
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

/** A block with any label. It must begin a line of plain text, so that one inside JSON or notation is not taken. */
export function unwrapPem(text: string): Unwrapped | undefined {
  const block = /^[[{"'`<(]/.test(text) ? undefined : pemBlockIn(text);
  if (block?.isFollowed) throw new InputError("this text has several PEM blocks; give one at a time");
  return block && { layer: `PEM (${block.label})`, cbor: block.bytes };
}
