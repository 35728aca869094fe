import { type Integer, POSITIVE_BIGNUM } from "../wire/head.js";
import { toHex } from "../wire/hex.js";
import { RawItem } from "./raw-item.js";

/** The value of tag 2 or 3 around the byte string at `contentStart`, or `undefined` where the engine cannot hold it. */
export function bignumAt(bytes: Uint8Array, tag: Integer, contentStart: number): bigint | undefined {
  try {
    const magnitude = BigInt(`0x0${toHex(new RawItem(bytes, contentStart).payload as Uint8Array)}`);
    return tag === POSITIVE_BIGNUM ? magnitude : -1n - magnitude;
  } catch {
    return undefined;
  }
}
