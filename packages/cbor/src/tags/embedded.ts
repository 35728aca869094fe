import { type BytesLike, brand, Tag, toBytes } from "@cbor-profiles/core";
import { EMBEDDED_ITEM } from "../check.js";
import { decode } from "../decode.js";
import { encode } from "../encode.js";
import type { DecodeOptions, EncodeOptions, TagCodec } from "../options.js";

/** An encoded item inside a byte string. It keeps the bytes, since they are usually there to be hashed. */
export class EmbeddedCbor {
  static {
    brand(EmbeddedCbor, "EmbeddedCbor");
  }

  /** The inner item's encoding. */
  readonly bytes: Uint8Array;

  constructor(bytes: BytesLike) {
    this.bytes = toBytes(bytes, "EmbeddedCbor's argument");
  }

  /** Encodes a value to be embedded. */
  static from(value: unknown, options?: EncodeOptions): EmbeddedCbor {
    return new EmbeddedCbor(encode(value, options));
  }

  /** Decodes the inner item. The outer profile does not reach it, so give one here. */
  decode<Value = unknown>(options?: DecodeOptions): Value {
    return decode(this.bytes, options);
  }
}

/** Tag 24 as an `EmbeddedCbor`. */
export const embeddedCbor: TagCodec<EmbeddedCbor> = Object.freeze({
  tag: EMBEDDED_ITEM,
  type: EmbeddedCbor,
  encode: ({ bytes }: EmbeddedCbor) => bytes,
  decode: (content: unknown) =>
    content instanceof Uint8Array ? new EmbeddedCbor(content) : new Tag(EMBEDDED_ITEM, content),
});
