import { fromHex, toHex } from "@cbor-profiles/core";

/** y^2 = x^3 + ax + b modulo p, by COSE curve: P-256, P-384, P-521 and secp256k1. Each p is 3 modulo 4. */
const EQUATIONS = new Map<unknown, { p: bigint; a: bigint; b: bigint }>([
  [
    1,
    {
      p: 2n ** 256n - 2n ** 224n + 2n ** 192n + 2n ** 96n - 1n,
      a: -3n,
      b: 0x5ac635d8aa3a93e7b3ebbd55769886bc651d06b0cc53b0f63bce3c3e27d2604bn,
    },
  ],
  [
    2,
    {
      p: 2n ** 384n - 2n ** 128n - 2n ** 96n + 2n ** 32n - 1n,
      a: -3n,
      b: 0xb3312fa7e23ee7e4988e056be3f82d19181d9c6efe8141120314088f5013875ac656398d8a2ed19d2a85c8edd3ec2aefn,
    },
  ],
  [
    3,
    {
      p: 2n ** 521n - 1n,
      a: -3n,
      b: 0x51953eb9618e1c9a1f929a21a0b68540eea2da725b99b315f3b8b489918ef109e156193951ec7e937b1652c0bd3bb1bf073573df883d2c34f1ef451fd46b503f00n,
    },
  ],
  [8, { p: 2n ** 256n - 2n ** 32n - 977n, a: 0n, b: 7n }],
]);

const toInteger = (bytes: Uint8Array): bigint => BigInt(`0x${toHex(bytes)}`);

/** Whether a point is known not to lie on its curve. */
export function isOffCurve(curve: unknown, xBytes: Uint8Array, yBytes: Uint8Array): boolean {
  const equation = EQUATIONS.get(curve);
  if (equation === undefined) return false;
  const { p, a, b } = equation;
  const [x, y] = [toInteger(xBytes), toInteger(yBytes)];
  return x >= p || y >= p || (x ** 3n + a * x + b - y * y) % p !== 0n;
}

/**
 * The y of a compressed point, or why there is none. WebCrypto need not take compressed points, so it is worked out
 * here; a public key needs no constant time.
 */
export function decompress(curve: unknown, x: Uint8Array, isOdd: boolean): Uint8Array | string {
  const { p, a, b } = EQUATIONS.get(curve) ?? {};
  if (p === undefined || a === undefined || b === undefined)
    return `a point on curve ${curve} cannot be decompressed; give its y`;
  const abscissa = toInteger(x);
  const square = (abscissa ** 3n + a * abscissa + b) % p;
  let root = 1n;
  for (const bit of ((p + 1n) / 4n).toString(2)) root = (root * root * (bit === "1" ? square : 1n)) % p;
  if (abscissa >= p || (root * root) % p !== square) return "no point on the curve has this x";
  return fromHex(((root % 2n === 1n) === isOdd ? root : p - root).toString(16).padStart(2 * x.length, "0"));
}
