import type { OwnedBytes } from "../wire/bytes.js";
import { brand } from "./brand.js";
import { type BytesLike, toBytes } from "./bytes-like.js";
/** One item that is already encoded. It is checked against the profile and written unchanged. */
export class Encoded {
  /** The item's encoding. */
  readonly bytes: OwnedBytes;

  constructor(bytes: BytesLike) {
    this.bytes = toBytes(bytes, "Encoded's argument") as OwnedBytes;
  }
}
brand(Encoded, "Encoded");
