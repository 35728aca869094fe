/** Values from bytes, by the decoder. Where that gives up, the checker says why. */

import { STOPPED } from "../check/findings.js";
import { type Extent, engineLimitFault } from "../check/inspect.js";
import { locate } from "../check/locate.js";
import { firstUnguessedViolation } from "../check/violations.js";
import { requireIntact } from "../model/bytes-like.js";
import { CborError } from "../model/cbor-error.js";
import { engineLimit, PAST_THE_ENGINE } from "../model/engine-limit.js";
import { guarded } from "../model/guarded.js";
import type { Path, Violation } from "../model/violation.js";
import { Decoder, type DecodeSettings } from "./decoder.js";

/** Where some bytes stand in a larger input, which errors must tell. */
interface Surroundings {
  /** The offset of their first byte. */
  readonly offset: number;
  readonly depth: number;
  path(): Path;
}

const ALONE: Surroundings = { offset: 0, depth: 0, path: () => [] };

/** The value of exactly one item. */
export function decodeWhole(bytes: Uint8Array, settings: DecodeSettings): unknown {
  return decodeValue(new Decoder(bytes, settings), "one");
}

/** The value of the item at the decoder's position. After an error, the decoder is of no further use. */
export function decodeValue(decoder: Decoder, extent: "one" | "first", around: Surroundings = ALONE): unknown {
  const { bytes, position: start, end, settings } = decoder;
  try {
    if (settings.embedded === true || settings.maxItemBytes !== undefined || decoder.pipeline.watchesEveryItem)
      checkFirst(decoder, extent, around);
    const value = decoder.item(around.depth);
    if (bytes.length < end || (extent === "one" && decoder.position < end)) throw STOPPED;
    return value;
  } catch (error) {
    requireIntact(bytes, end);
    throw explained(error, decoder, start, extent, around);
  }
}

/** Has the checker see to what the decoder does not. This is apart, so that `decodeValue` is small enough to be inlined. */
function checkFirst(decoder: Decoder, extent: "one" | "first", around: Surroundings): void {
  const { position: start, end, settings } = decoder;
  if (settings.embedded === true && violationAt(decoder, start, extent, around)) throw STOPPED;
  const { maxItemBytes } = settings;
  const mayBeTooLarge = maxItemBytes !== undefined && end - start > maxItemBytes;
  if (mayBeTooLarge && decoder.requireAccepted(start, around.depth) - start > maxItemBytes) throw STOPPED;
  if (decoder.pipeline.watchesEveryItem) decoder.requireAccepted(start, around.depth);
}

/** For a generator, which runs on its consumer's stack, long after the call that made it. */
export const decodeNext: (decoder: Decoder, around: Surroundings | undefined) => unknown = /* @__PURE__ */ guarded(
  (decoder: Decoder, around: Surroundings | undefined): unknown => decodeValue(decoder, "first", around),
);

function violationAt(
  { bytes, settings }: Decoder,
  start: number,
  extent: Extent,
  { depth }: Surroundings,
): Violation | undefined {
  return firstUnguessedViolation(bytes, { ...settings, extent, start, depth });
}

function explained(
  error: unknown,
  decoder: Decoder,
  start: number,
  extent: "one" | "first",
  around: Surroundings,
): CborError {
  const limit = error === STOPPED ? PAST_THE_ENGINE : engineLimit(error);
  const { bytes, settings } = decoder;
  const violation =
    violationAt(decoder, start, extent, around) ??
    locate(bytes, start, [engineLimitFault(limit, decoder)], settings)[0];
  const place = { offset: around.offset + violation.offset, path: [...around.path(), ...violation.path] };
  return new CborError({ ...violation, ...place }, settings.pipeline.profile.name);
}
