/** Writes an object in a form that had to be looked for. */

import { brandOf } from "../model/brand.js";
import { viewOf } from "../model/bytes-like.js";
import type { TagEncoder } from "../model/tag-codec.js";
import type { Replaceable } from "./common-kinds.js";
import { type AnyMap, writeMap } from "./encode-map.js";
import { writeProperties } from "./encode-properties.js";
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
  refusal,
  Substitute,
} from "./forms.js";

export function writeInForm(encoder: Encoder, value: object, form: Form, depth: number): void {
  if (typeof form === "string") encoder.fail("unsupported-value", form);
  else if (form instanceof Substitute) encoder.value(form.value, depth, true);
  else if (typeof form === "object") writeByCodec(encoder, value, form, depth);
  else if (form === AS_PROPERTIES) writeProperties(encoder, value, depth);
  else if (form === AS_ARRAY) encoder.array(value as unknown[], depth);
  else if (form === AS_MAP) writeMap(encoder, value as AnyMap, depth);
  else if (form === AS_BYTES) encoder.sink.byteString(viewOf(value) as Uint8Array);
  else if (form === AS_WRAPPER) WRAPPERS[brandOf(value) as string](encoder, value as never, depth);
  else if (form === BY_TO_CBOR) encoder.writeInPlaceOf(value, (value as Replaceable).toCBOR?.(), depth);
  else writeByFunction(encoder, value, depth);
}

function writeByCodec(encoder: Encoder, value: object, codec: TagEncoder, depth: number): void {
  const content = codec.encode?.(value);
  // A codec that only adds its tag must not be asked about the same value again.
  encoder.tag(codec.tag, content, depth, codec.isContentFinal === true || content === value);
}

function writeByFunction(encoder: Encoder, value: object, depth: number): void {
  const replacement = (encoder.settings.instances as (instance: object) => unknown)(value);
  if (replacement === undefined)
    encoder.fail("unsupported-value", refusal(value, "got undefined from the instances function"));
  if (replacement === value) writeInForm(encoder, value, formOf(value, "properties", encoder.pipeline), depth);
  else encoder.writeInPlaceOf(value, replacement, depth);
}
