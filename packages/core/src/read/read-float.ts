import { Float } from "../model/float.js";
import {
  type FloatWidth,
  halfToNumber,
  isUsualDouble,
  QUIET_NAN,
  resizeNan,
  shortestWidth,
} from "../wire/float-bits.js";
import { exactArgumentAt, ONE_BYTE } from "../wire/head.js";
import type { Reader } from "./reader.js";

/** Reads a float whose bytes are all there. */
export function readFloat(reader: Reader, start: number, info: number): number | Float {
  const { view } = reader;
  const width = (8 << (info - ONE_BYTE)) as FloatWidth;
  const at = start + 1;
  const value =
    width === 64 ? view.getFloat64(at) : width === 32 ? view.getFloat32(at) : halfToNumber(view.getUint16(at));
  return !reader.on.float && isUsualDouble(value) ? value : judgeFloat(reader, start, value, width);
}

function judgeFloat(reader: Reader, start: number, value: number, width: FloatWidth): number | Float {
  const { on } = reader;
  const exact = reader.mapping?.exact;
  let result: number | Float = value;
  let nan = QUIET_NAN;
  if (Number.isNaN(value)) {
    const bits = BigInt(exactArgumentAt(reader.bytes, start));
    nan = resizeNan(bits, width, 64);
    reader.raise(on.nan, start, bits, width);
    result = nan !== QUIET_NAN && (exact || reader.inKey) ? Float.fromBits(bits, width) : Number.NaN;
  } else if (Number.isInteger(value)) {
    reader.raise(on.wholeFloat, start, value);
    if (exact || (reader.inKey && Number.isSafeInteger(value))) result = new Float(value);
  }
  const shortest = width === 16 ? width : shortestWidth(value, nan);
  if (shortest < width) reader.raise(on.wideFloat, start, value, width, shortest);
  reader.raise(on.float, start, value, width);
  return result;
}
