/** A second, naive CBOR parser that shares no code with the codec, so that tests have something to hold it against. */

export interface Item {
  readonly start: number;
  readonly end: number;
  readonly major: number;
  readonly info: number;
  readonly argument: bigint;
  /** Items, keys and values in turn, a tag's content, or chunks. */
  readonly children: Item[];
  /** A string's content. */
  readonly data: number[];
}

export class NotWellFormed extends Error {
  constructor(
    readonly rule: string,
    readonly offset: number,
  ) {
    super(rule);
  }
}

/** RFC 8949 appendix C. */
export function parseItem(bytes: Uint8Array, start = 0, parent = 0): Item {
  if (start >= bytes.length) throw new NotWellFormed("truncated", parent);
  const major = bytes[start] >> 5;
  const info = bytes[start] & 31;
  let end = start + 1;
  const take = (count: number): number[] => {
    if (end + count > bytes.length) throw new NotWellFormed("truncated", start);
    end += count;
    return [...bytes.subarray(end - count, end)];
  };
  if ((info > 27 && info < 31) || (info === 31 && (major < 2 || major > 5)))
    throw new NotWellFormed("malformed", start);
  const argument = info < 24 || info === 31 ? BigInt(info) : toBigInt(take(2 ** (info - 24)));
  if (major === 7 && info === 24 && argument < 32n) throw new NotWellFormed("malformed", start);
  const children: Item[] = [];
  const child = (): void => {
    children.push(parseItem(bytes, end, start));
    end = children[children.length - 1].end;
  };
  const isString = major === 2 || major === 3;
  if (info === 31) {
    while (bytes[end] !== 0xff) {
      if (isString && end < bytes.length && (bytes[end] >> 5 !== major || (bytes[end] & 31) === 31))
        throw new NotWellFormed("malformed", end);
      child();
      if (major === 5) child();
    }
    end++;
  } else {
    const count = major === 4 ? argument : major === 5 ? 2n * argument : major === 6 ? 1n : 0n;
    while (children.length < count) child();
  }
  const data = !isString ? [] : info === 31 ? children.flatMap((chunk) => chunk.data) : take(Number(argument));
  return { start, end, major, info, argument, children, data };
}

export function toBigInt(bytes: number[]): bigint {
  return bytes.reduce((sum, byte) => sum * 256n + BigInt(byte), 0n);
}

export interface FloatParts {
  readonly value: number;
  readonly negative: boolean;
  /** Extended at the right to 52 bits. */
  readonly significand: bigint;
}

/** Exponent and significand bits, by additional information. */
export const FLOAT_LAYOUTS: Record<number, [number, number]> = { 25: [5, 10], 26: [8, 23], 27: [11, 52] };

/** By the IEEE 754 formula, with no typed array. */
export function floatOf({ major, info, argument }: Pick<Item, "major" | "info" | "argument">): FloatParts | undefined {
  if (major !== 7 || info < 25) return undefined;
  const [exponentBits, significandBits] = FLOAT_LAYOUTS[info];
  const significand = BigInt.asUintN(significandBits, argument);
  const exponent = Number(BigInt.asUintN(exponentBits, argument >> BigInt(significandBits)));
  const negative = argument >> BigInt(exponentBits + significandBits) === 1n;
  const fraction = Number(significand) / powerOfTwo(significandBits);
  const bias = 2 ** (exponentBits - 1) - 1;
  let magnitude = exponent === 0 ? fraction * powerOfTwo(1 - bias) : (1 + fraction) * powerOfTwo(exponent - bias);
  if (exponent === 2 * bias + 1) magnitude = fraction === 0 ? Number.POSITIVE_INFINITY : Number.NaN;
  return {
    value: negative ? -magnitude : magnitude,
    negative,
    significand: significand << BigInt(52 - significandBits),
  };
}

/** `2 ** n` is not exact for every n in every engine. */
export function powerOfTwo(exponent: number): number {
  return exponent < 0 ? 1 / Number(1n << BigInt(-exponent)) : Number(1n << BigInt(exponent));
}
