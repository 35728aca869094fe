/** Writes the objects that have none of the usual forms. */
import { brandOf } from "../model/brand.js";
import { viewOf } from "../model/bytes-like.js";
import { toTagNumber } from "../model/tag.js";
import type { TagEncoder } from "../model/tag-codec.js";
import { WRAPPERS } from "./encode-wrappers.js";
import type { Writer } from "./encoder.js";
import {
  AS_OTHER_BYTES,
  AS_WRAPPER,
  BY_TO_CBOR,
  type Form,
  formOf,
  type Replaceable,
  refusal,
  withoutCodecs,
} from "./forms.js";

export function writeOther(writer: Writer, value: object, form: Form, depth: number): void {
  if (typeof form === "string") writer.fail("unsupported-value", form);
  else if (typeof form === "object") writeCoded(writer, value, form, depth);
  else if (form === AS_WRAPPER) WRAPPERS.get(brandOf(value))?.(writer, value as never, depth);
  else if (form === AS_OTHER_BYTES) writer.byteString(viewOf(value) as Uint8Array);
  else if (form === BY_TO_CBOR) writer.writeInPlaceOf(value, (value as Replaceable).toCBOR?.(), depth);
  else writeByFunction(writer, value, depth);
}

function writeCoded(writer: Writer, value: object, encoder: TagEncoder, depth: number): void {
  const content = encoder.encode?.(value);
  // A codec that only adds its tag must not be asked about the same value again.
  writer.tag(toTagNumber(encoder.tag), content, depth, encoder.isContentFinal === true || content === value);
}

function writeByFunction(writer: Writer, value: object, depth: number): void {
  const replacement = (writer.settings.instances as (instance: object) => unknown)(value);
  if (replacement === undefined)
    writer.fail("unsupported-value", refusal(value, "got undefined from the instances function"));
  if (replacement === value)
    writer.writeObject(value, formOf(value, withoutCodecs({ instances: "properties" }), writer.pipeline), depth);
  else writer.writeInPlaceOf(value, replacement, depth);
}
