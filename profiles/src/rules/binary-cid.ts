const SHA2_256 = 0x12;
const LONGEST_VARINT = 9;

/** Version 0 is a bare SHA-256 multihash. Version 1 is four varints (version, codec, hash, digest length) and the digest. */
export function isBinaryCid(bytes: Uint8Array): boolean {
  if (bytes[0] === SHA2_256) return bytes[1] === 32 && bytes.length === 34;
  let position = 0;
  let value = 0;
  for (let field = 0; field < 4; field++) {
    const start = position;
    value = 0;
    do {
      if (position === bytes.length || position - start === LONGEST_VARINT) return false;
      value += (bytes[position] & 0x7f) * 128 ** (position - start);
    } while (bytes[position++] & 0x80);
    const isPadded = position - start > 1 && bytes[position - 1] === 0;
    if (isPadded) return false;
  }
  return bytes[0] === 1 && value === bytes.length - position;
}
