/** IEEE 754 at three widths. NaNs are handled as bits, since a CPU may change one that passes through it. */

/** The bits in a float: half, single or double precision. */
export type FloatWidth = 16 | 32 | 64;

const scratch = new DataView(new ArrayBuffer(8));
const SIGNIFICAND_BITS = { 16: 10n, 32: 23n, 64: 52n };

/** The NaN that JavaScript's `NaN` stands for, `f97e00`, at 64 bits. */
export const QUIET_NAN = 0x7ff8_0000_0000_0000n;

export function halfToNumber(bits: number): number {
  const exponent = (bits >> 10) & 31;
  const significand = bits & 0x3ff;
  const sign = bits & 0x8000 ? -1 : 1;
  if (exponent === 31) return significand === 0 ? sign * Infinity : Number.NaN;
  return (sign * (exponent === 0 ? significand * 2 : (significand + 0x400) * (1 << exponent))) / 0x200_0000;
}

/** The half-precision bits of a number that a single holds exactly, or -1 where a half does not. */
export function singleToHalf(value: number): number {
  scratch.setFloat32(0, value);
  const bits = scratch.getInt32(0);
  const sign = (bits >>> 16) & 0x8000;
  const exponent = ((bits >> 23) & 0xff) - 127;
  if ((bits & 0x1fff) !== 0) return -1;
  if (exponent === 128) return sign | 0x7c00;
  if (exponent > 15) return -1;
  if (exponent >= -14) return sign | ((exponent + 15) << 10) | ((bits >> 13) & 0x3ff);
  const subnormal = Math.abs(value) * 0x100_0000;
  return Number.isInteger(subnormal) ? sign | subnormal : -1;
}

/** The least width that keeps a number; for a NaN, its sign and payload, given as 64 bits. */
export function shortestWidth(value: number, nan: bigint = QUIET_NAN): FloatWidth {
  if (Number.isNaN(value)) return nan & 0x1fff_ffffn ? 64 : nan & 0x3ff_ffff_ffffn ? 32 : 16;
  return Math.fround(value) !== value ? 64 : singleToHalf(value) < 0 ? 32 : 16;
}

/** The same NaN at another width: the significand grows or shrinks at its right end. */
export function resizeNan(bits: bigint, from: FloatWidth, to: FloatWidth): bigint {
  const significand = bits & ((1n << SIGNIFICAND_BITS[from]) - 1n);
  const signBit = 1n << BigInt(to - 1);
  const exponent = signBit - (1n << SIGNIFICAND_BITS[to]);
  const sign = bits >> BigInt(from - 1) ? signBit : 0n;
  return sign | exponent | (significand << (SIGNIFICAND_BITS[to] - SIGNIFICAND_BITS[from]));
}

export function bitsToNumber(bits: bigint, width: FloatWidth): number {
  if (width === 16) return halfToNumber(Number(bits));
  scratch.setBigUint64(0, bits);
  return width === 32 ? scratch.getFloat32(4) : scratch.getFloat64(0);
}

/** Whether `numbers: "reduce"` writes this float as an integer. */
export function isReducible(value: number): boolean {
  return Number.isInteger(value) && value >= -(2 ** 63) && value < 2 ** 64;
}

/** A double with one form: it has a fraction, is no NaN, and fits no single. */
export function isCommonDouble(value: number): boolean {
  return Math.floor(value) < value && Math.fround(value) !== value;
}
