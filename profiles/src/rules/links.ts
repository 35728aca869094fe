import { concat } from "@cbor-profiles/core";
export const LINK = 42;

interface CidLike {
  readonly asCID?: unknown;
  readonly "/"?: unknown;
  readonly bytes?: Uint8Array;
  readonly multihash?: unknown;
}

/** Recognizes a CID from any copy or version of multiformats, by the properties that multiformats itself tests. */
export function isCid(value: object): boolean {
  const cid = value as CidLike;
  return ArrayBuffer.isView(cid.bytes) && cid.multihash !== undefined && (cid["/"] === cid.bytes || cid.asCID === cid);
}

/** The content of tag 42. */
export function linkTo(cid: object): Uint8Array {
  return concat([Uint8Array.of(0), (cid as CidLike).bytes as Uint8Array]);
}

/** Whether a range holds the byte 00 and a binary CID. */
export function isLink(bytes: Uint8Array, from = 0, to: number = bytes.length): boolean {
  return to - from > 2 && bytes[from] === 0 && isBinaryCid(bytes, from + 1, to);
}

const SHA2_256 = 0x12;
const LONGEST_VARINT = 9;

/** Version 0 is a bare SHA-256 multihash. Version 1 is four varints (version, codec, hash, digest length) and the digest. */
function isBinaryCid(bytes: Uint8Array, from: number, to: number): boolean {
  if (bytes[from] === SHA2_256) return bytes[from + 1] === 32 && to === from + 34;
  // Fast path: in a common CID each varint is one byte, which is its own value and cannot be padded.
  const hasShortFields = to - from >= 4 && (bytes[from] | bytes[from + 1] | bytes[from + 2] | bytes[from + 3]) < 0x80;
  if (hasShortFields) return bytes[from] === 1 && bytes[from + 3] === to - from - 4;
  let position = from;
  let value = 0;
  for (let field = 0; field < 4; field++) {
    const start = position;
    value = 0;
    let scale = 1;
    do {
      if (position === to || position - start === LONGEST_VARINT) return false;
      value += (bytes[position] & 0x7f) * scale;
      scale *= 128;
    } while (bytes[position++] & 0x80);
    const isPadded = position - start > 1 && bytes[position - 1] === 0;
    if (isPadded) return false;
  }
  return bytes[from] === 1 && value === to - position;
}
