/** Writes the objects that have none of the common forms. */

import { brandOf } from "../model/brand.js";
import { viewOf } from "../model/bytes-like.js";
import { toTagNumber } from "../model/tag.js";
import type { TagEncoder } from "../model/tag-codec.js";
import { WRAPPERS } from "./encode-wrappers.js";
import type { Encoder } from "./encoder.js";
import { AS_OTHER_BYTES, AS_WRAPPER, BY_TO_CBOR, type Form, formOf, type Replaceable, refusal } from "./forms.js";

export function writeUncommon(encoder: Encoder, value: object, form: Form, depth: number): void {
  if (typeof form === "string") encoder.fail("unsupported-value", form);
  else if (typeof form === "object") writeByCodec(encoder, value, form, depth);
  else if (form === AS_WRAPPER) WRAPPERS[brandOf(value) as string](encoder, value as never, depth);
  else if (form === AS_OTHER_BYTES) encoder.byteString(viewOf(value) as Uint8Array);
  else if (form === BY_TO_CBOR) encoder.writeInPlaceOf(value, (value as Replaceable).toCBOR?.(), depth);
  else writeByFunction(encoder, value, depth);
}

function writeByCodec(encoder: Encoder, value: object, codec: TagEncoder, depth: number): void {
  const content = codec.encode?.(value);
  // A codec that only adds its tag must not be asked about the same value again.
  encoder.tag(toTagNumber(codec.tag), content, depth, codec.isContentFinal === true || content === value);
}

function writeByFunction(encoder: Encoder, value: object, depth: number): void {
  const replacement = (encoder.settings.instances as (instance: object) => unknown)(value);
  if (replacement === undefined)
    encoder.fail("unsupported-value", refusal(value, "got undefined from the instances function"));
  if (replacement === value) encoder.object(value, formOf(value, "properties", encoder.pipeline), depth);
  else encoder.writeInPlaceOf(value, replacement, depth);
}
