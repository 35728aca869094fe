/** Writes the objects that have none of the common forms. */

import { brandOf } from "../model/brand.js";
import { viewOf } from "../model/bytes-like.js";
import { toTagNumber } from "../model/tag.js";
import { type AnyMap, writeMap, writeProperties } from "./encode-map.js";
import { WRAPPERS } from "./encode-wrappers.js";
import type { Encoder } from "./encoder.js";
import {
  AS_ARRAY,
  AS_BYTES,
  AS_MAP,
  AS_PROPERTIES,
  AS_WRAPPER,
  BY_TO_CBOR,
  type Form,
  formOf,
  type Replaceable,
  refusal,
} from "./forms.js";

/** Writes an object at the encoder's position, and returns its end. */
export function writeForm(encoder: Encoder, value: object, form: Form, depth: number): number {
  const { position: at } = encoder;
  if (typeof form === "string") encoder.fail("unsupported-value", form);
  if (typeof form === "object") {
    const content = form.encode?.(value);
    // A codec that only adds its tag must not be asked about the same value again.
    return encoder.tagAt(at, toTagNumber(form.tag), content, depth, form.isContentFinal === true || content === value);
  }
  if (form === AS_PROPERTIES) return writeProperties(encoder, at, value, depth);
  if (form === AS_ARRAY) return encoder.arrayAt(at, value as unknown[], depth);
  if (form === AS_MAP) return writeMap(encoder, at, value as AnyMap, depth);
  if (form === AS_BYTES) encoder.byteString(viewOf(value) as Uint8Array);
  else if (form === AS_WRAPPER) WRAPPERS[brandOf(value) as string](encoder, value as never, depth);
  else if (form === BY_TO_CBOR) encoder.writeInPlaceOf(value, (value as Replaceable).toCBOR?.(), depth);
  else {
    const replacement = (encoder.settings.instances as (instance: object) => unknown)(value);
    if (replacement === value) return writeForm(encoder, value, formOf(value, "properties", encoder.pipeline), depth);
    if (replacement === undefined)
      encoder.fail("unsupported-value", refusal(value, "got undefined from the instances function"));
    encoder.writeInPlaceOf(value, replacement, depth);
  }
  return encoder.position;
}
