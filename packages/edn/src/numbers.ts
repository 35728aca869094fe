import type { Scanner } from "./scanner.js";

const HEX_FLOAT = /([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)/iy;
const BASED_INTEGER = /([+-]?)(0x[\da-f]+|0o[0-7]+|0b[01]+)/iy;

const DECIMAL = /([+-]?)(?:(\d+)(\.\d*)?|(\.\d+))(e[+-]?\d+)?/iy;

/** A `bigint` for an integer literal, a `number` for a float. */
export function readNumber(scanner: Scanner, decimal: RegExp = DECIMAL): bigint | number | undefined {
  const start = scanner.at;
  const hex = scanner.match(HEX_FLOAT);
  const found = hex ?? scanner.match(BASED_INTEGER) ?? scanner.match(decimal);
  if (found === undefined) return undefined;
  const [literal, sign, digits, ...floatParts] = found;
  if (!hex && !floatParts.some(Boolean)) {
    try {
      return sign === "-" ? -BigInt(digits) : BigInt(digits);
    } catch {
      scanner.error("this integer is too large for the engine", start, "limit");
    }
  }
  const value = hex ? (sign === "-" ? -1 : 1) * hexFloat(digits, hex[3] ?? "", Number(hex[4])) : Number(literal);
  return Number.isFinite(value) ? value : scanner.error("this number is too large for a 64-bit float", start);
}

/** Rounds to the nearest double, ties to even, as decimal literals are. */
function hexFloat(whole: string, fraction: string, power: number): number {
  let mantissa = BigInt(`0x0${whole}${fraction}`);
  let exponent = power - 4 * fraction.length;
  const bits = mantissa.toString(2).length;
  if (mantissa === 0n || exponent + bits < -1075) return 0;
  if (exponent + bits > 1024) return Number.POSITIVE_INFINITY;
  const excess = Math.max(bits - 53, -1074 - exponent);
  if (excess > 0) {
    const rest = BigInt.asUintN(excess, mantissa);
    const half = 1n << BigInt(excess - 1);
    mantissa >>= BigInt(excess);
    if (rest > half || (rest === half && mantissa & 1n)) mantissa++;
    exponent += excess;
  }
  // Doubling and halving are exact, which `**` is not in every engine.
  let value = Number(mantissa);
  for (let step = Math.abs(exponent); step > 0; step--) value *= exponent < 0 ? 0.5 : 2;
  return value;
}
