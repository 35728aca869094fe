/** The formats of C's printf (C23 §7.23.6.1), without length modifiers, `p` and `n`. */
import { quote, requireStackReserve, toUtf8, utf8Slice } from "@cbor-profiles/core";
import type { Constant } from "../schema/syntax.js";

export interface Conversion {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly letter: string;
}

const RADIXES: Record<string, number> = { d: 10, i: 10, u: 10, o: 8, x: 16, b: 2 };
const PREFIXES: Record<number, string> = { 2: "0b", 8: "0o", 10: "", 16: "0x" };
const FLOAT_LETTERS = "fega";
const MAX_WIDTH = 4096;
const DEFAULT_PRECISION = 6;

/** Yields the literal text and the conversions of a format in order. `star` supplies the number for each `*`. */
export function* partsOfFormat(
  format: string,
  star: () => number,
  refuse: (reason: string) => never,
): Generator<string | Conversion> {
  requireStackReserve();
  for (const [written, flags, width, precision, letter] of format.matchAll(
    /[^%]+|%%|%([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?(.?)/gs,
  )) {
    if (flags === undefined) {
      yield written === "%%" ? "%" : written;
      continue;
    }
    if (letter === "" || !"diuoxXbBfFeEgGaAcs".includes(letter)) refuse(`cannot have the conversion ${quote(written)}`);
    const fieldWidth = width === "*" ? star() : Number(width);
    const digits = precision === "*" ? star() : precision === undefined ? -1 : Number(precision);
    if (Math.max(Math.abs(fieldWidth), digits) > MAX_WIDTH) refuse(`takes widths and precisions up to ${MAX_WIDTH}`);
    yield {
      flags: fieldWidth < 0 ? `${flags}-` : flags,
      width: Math.abs(fieldWidth),
      precision: digits < 0 ? undefined : digits,
      letter,
    };
  }
}

/** Values that might print as this text. The caller prints each to be sure. */
export function readingsOf(text: string, { letter, width, flags }: Conversion): Constant[] {
  requireStackReserve();
  const kind = letter.toLowerCase();
  if (kind === "s" || kind === "c") {
    const paddings = Array.from({ length: Math.min(width, text.length) + 1 }, (_, count) => count);
    const texts = paddings.map((count) =>
      flags.includes("-") ? text.slice(0, text.length - count) : text.slice(count),
    );
    return kind === "s"
      ? texts
      : texts.flatMap((one) => ([...one].length === 1 ? BigInt(one.codePointAt(0) as number) : []));
  }
  const [, sign, digits = ""] = /^([-+]?)(\S{0,5000})$/.exec(text.trim().toLowerCase()) ?? [];
  if (FLOAT_LETTERS.includes(kind)) {
    const [, whole, fraction = "", exponent] = /^0x([\da-f]+)\.?([\da-f]*)p([-+]\d+)$/.exec(digits) ?? [];
    const binary = whole && (Number.parseInt(whole + fraction, 16) / 16 ** fraction.length) * 2 ** Number(exponent);
    const magnitude = digits === "inf" ? Number.POSITIVE_INFINITY : Number(binary ?? digits);
    return [sign === "-" ? -magnitude : magnitude];
  }
  const radix = RADIXES[kind];
  const bare = radix === 16 || radix === 2 ? digits.replace(PREFIXES[radix], "") : digits;
  if (sign === undefined || [...bare].some((digit) => !(Number.parseInt(digit, 36) < radix))) return [];
  const magnitude = BigInt(`${PREFIXES[radix]}0${bare}`);
  return [sign === "-" ? -magnitude : magnitude];
}

/** Gives `undefined` for a value that the conversion does not take. */
export function printed(value: Constant, conversion: Conversion): string | undefined {
  const { letter, flags, width, precision } = conversion;
  const kind = letter.toLowerCase();
  // Widths count bytes.
  const padded = (text: string): string => {
    const spaces = " ".repeat(Math.max(0, width - toUtf8(text).length));
    return flags.includes("-") ? text + spaces : spaces + text;
  };
  if (kind === "s") return typeof value === "string" ? padded(shortened(value, precision)) : undefined;
  if (kind === "c") {
    const isScalar = typeof value === "bigint" && value >= 0n && value <= 0x10ffffn && value >> 11n !== 0xd800n >> 11n;
    return isScalar ? padded(String.fromCodePoint(Number(value))) : undefined;
  }
  const isFloat = FLOAT_LETTERS.includes(kind);
  const isSigned = isFloat || kind === "d" || kind === "i";
  if (typeof value !== (isFloat ? "number" : "bigint") || (!isSigned && (value as bigint) < 0n)) return undefined;
  const isNegative = (value as number) < 0 || Object.is(value, -0);
  const sign = isNegative ? "-" : isSigned && flags.includes("+") ? "+" : isSigned && flags.includes(" ") ? " " : "";
  const [prefix, digits] =
    typeof value === "bigint"
      ? integerDigits(isNegative ? -value : value, conversion)
      : floatDigits(Math.abs(value as number), conversion);
  const hasZeros =
    flags.includes("0") && !flags.includes("-") && (isFloat ? Number.isFinite(value) : precision === undefined);
  const text = sign + prefix + (hasZeros ? digits.padStart(width - sign.length - prefix.length, "0") : digits);
  return padded(letter === kind ? text : text.toUpperCase());
}

function shortened(text: string, precision: number | undefined): string {
  const bytes = toUtf8(text).subarray(0, precision);
  return utf8Slice(bytes, 0, bytes.length);
}

function integerDigits(
  magnitude: bigint,
  { letter, flags, precision = 1 }: Conversion,
): [prefix: string, digits: string] {
  const radix = RADIXES[letter.toLowerCase()];
  const digits = (magnitude === 0n ? "" : magnitude.toString(radix)).padStart(precision, "0");
  if (!flags.includes("#")) return ["", digits];
  if (radix === 8) return ["", digits.startsWith("0") ? digits : `0${digits}`];
  return [magnitude === 0n ? "" : PREFIXES[radix], digits];
}

function floatDigits(magnitude: number, { letter, flags, precision }: Conversion): [prefix: string, digits: string] {
  if (!Number.isFinite(magnitude)) return ["", Number.isNaN(magnitude) ? "nan" : "inf"];
  const kind = letter.toLowerCase();
  const keepsPoint = flags.includes("#");
  const pointed = (digits: string, places: number, dropsZeros = false): string => {
    const all = digits.padStart(places + 1, "0");
    const fraction = dropsZeros ? all.slice(all.length - places).replace(/0+$/, "") : all.slice(all.length - places);
    return all.slice(0, all.length - places) + (fraction !== "" || keepsPoint ? "." : "") + fraction;
  };
  if (kind === "a") {
    const places = precision ?? 13;
    const power = magnitude === 0 ? 0 : Math.max(exponentOf(magnitude, 2), -1022);
    return [
      "0x",
      `${pointed(scaled(magnitude, 2, 4 * places - power).toString(16), places, precision === undefined)}p${power < 0 ? "" : "+"}${power}`,
    ];
  }
  const places = kind === "g" ? Math.max(precision ?? DEFAULT_PRECISION, 1) - 1 : (precision ?? DEFAULT_PRECISION);
  if (kind === "f") return ["", pointed(`${scaled(magnitude, 10, places)}`, places)];
  let power = magnitude === 0 ? 0 : exponentOf(magnitude, 10);
  // Rounding can carry into a further digit.
  if (`${scaled(magnitude, 10, places - power)}`.length > places + 1) power++;
  const digits = `${scaled(magnitude, 10, places - power)}`;
  const dropsZeros = kind === "g" && !keepsPoint;
  if (kind === "g" && power >= -4 && power <= places) return ["", pointed(digits, places - power, dropsZeros)];
  return [
    "",
    `${pointed(digits, places, dropsZeros)}e${power < 0 ? "-" : "+"}${`${Math.abs(power)}`.padStart(2, "0")}`,
  ];
}

/** The exponent of the leading digit in this radix. */
function exponentOf(magnitude: number, radix: number): number {
  const beyondAll = 1100;
  return scaled(magnitude, radix, beyondAll).toString(radix).length - 1 - beyondAll;
}

/** A float times a power of the radix, rounded exactly and to even, as C does and `toFixed` does not. */
function scaled(magnitude: number, radix: number, power: number): bigint {
  let [whole, denominator] = [magnitude, 1n];
  for (; !Number.isInteger(whole); denominator *= 2n) whole *= 2;
  const factor = BigInt(radix) ** BigInt(Math.abs(power));
  const [top, bottom] = power < 0 ? [BigInt(whole), denominator * factor] : [BigInt(whole) * factor, denominator];
  const [quotient, twiceRest] = [top / bottom, 2n * (top % bottom)];
  return twiceRest > bottom || (twiceRest === bottom && quotient % 2n === 1n) ? quotient + 1n : quotient;
}
