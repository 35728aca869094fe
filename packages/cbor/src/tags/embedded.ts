import {
  type BytesLike,
  brand,
  EMBEDDED_ITEM,
  giveOwnEncoder,
  type OwnedBytes,
  Tag,
  toBytes,
} from "@cbor-profiles/core";
import type { TagCodec } from "../codecs/tag-codec.js";
import { decode } from "../decode.js";
import { encode } from "../encode.js";
import type { DecodeOptions, EncodeOptions } from "../options/options.js";

/** An encoded item inside a byte string. It keeps the bytes, since they are usually there to be hashed. */
export class EmbeddedCbor {
  /** The inner item's encoding. */
  readonly bytes: OwnedBytes;

  constructor(bytes: BytesLike) {
    this.bytes = toBytes(bytes, "EmbeddedCbor's argument") as OwnedBytes;
  }

  /** Encodes a value now, with these options alone. `Embedded` takes those of the call that writes it. */
  static from(value: unknown, options?: EncodeOptions): EmbeddedCbor {
    return new EmbeddedCbor(encode(value, options));
  }

  /** Decodes the inner item. The outer profile does not reach it, so give one here. */
  decode<Value = unknown>(options?: DecodeOptions): Value {
    return decode(this.bytes, options);
  }
}
brand(EmbeddedCbor, "EmbeddedCbor");

/** Tag 24 as an `EmbeddedCbor`. */
export const embeddedCbor: TagCodec<EmbeddedCbor> = Object.freeze({
  tag: EMBEDDED_ITEM,
  type: EmbeddedCbor,
  encode: ({ bytes }: EmbeddedCbor) => bytes,
  isContentFinal: true,
  decode: (content: unknown) =>
    content instanceof Uint8Array ? new EmbeddedCbor(content) : new Tag(EMBEDDED_ITEM, content),
});
giveOwnEncoder(EmbeddedCbor, embeddedCbor);
