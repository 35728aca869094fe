/** How two items differ in themselves, apart from any members and from where they stand. */
import {
  type CborNode,
  compareBytes,
  counted,
  Float,
  type Integer,
  isReducible,
  nanBitsOf,
  type Pipeline,
  toHex,
} from "@cbor-profiles/core";
import type { DifferenceCause } from "./difference.js";
import { reduced } from "./scalars.js";

export interface Contrast {
  readonly cause: DifferenceCause;
  /** Most differences are past the limit of the list, so the words are made on demand. */
  message(): string;
  readonly isSameValue: boolean;
}

/** For two spellings of one value, unless `isSameValue` says otherwise. */
export function contrast(cause: DifferenceCause, message: () => string, isSameValue = true): Contrast {
  return { cause, message, isSameValue };
}

export function otherValues(a: CborNode | undefined, b: CborNode | undefined): Contrast {
  return contrast("value", () => `${a ?? "nothing"} against ${b ?? "nothing"}`, false);
}

export function contrastOfHeads(a: CborNode, b: CborNode): Contrast | undefined {
  if (a.indefinite !== b.indefinite)
    return contrast("indefinite-length", () =>
      a.indefinite ? "an indefinite length against a definite one" : "a definite length against an indefinite one",
    );
  if (a.headLength === b.headLength || a.argument !== b.argument) return undefined;
  return contrast("head-width", () => `a head of ${counted(a.headLength, "byte")} against one of ${b.headLength}`);
}

export function contrastOfNumbers(
  [a, valueA]: [CborNode, Integer | Float],
  [b, valueB]: [CborNode, Integer | Float],
  pipeline: Pipeline,
): Contrast | undefined {
  const { numbers, nan } = pipeline.encoding;
  if (compareBytes(a.bytes, b.bytes) === 0) return undefined;
  const values = (): string => `${a} against ${b}`;
  const forms = (): string => `${a} written ${shortHex(a)} against ${shortHex(b)}`;
  if (valueA instanceof Float && valueB instanceof Float) {
    if (Object.is(valueA.value, valueB.value) && nanBitsOf(valueA) === nanBitsOf(valueB))
      return contrast(
        "float-width",
        () => `${a} in ${8 * (a.headLength - 1)} bits against ${8 * (b.headLength - 1)}`,
        !countsFloatWidths(pipeline),
      );
    if (Number.isNaN(valueA.value) && Number.isNaN(valueB.value)) return contrast("value", forms, nan === "canonical");
    return contrast("value", values, numbers === "reduce" && valueA.value === valueB.value);
  }
  if (valueA instanceof Float || valueB instanceof Float) {
    const [float, integer] = (valueA instanceof Float ? [valueA, valueB] : [valueB, valueA]) as [Float, Integer];
    if (!Number.isInteger(float.value) || BigInt(float.value) !== BigInt(integer)) return otherValues(a, b);
    return contrast("integer-vs-float", values, numbers === "reduce" && isReducible(float.value));
  }
  if (valueA !== valueB) return otherValues(a, b);
  const hasChunks = a.type === "tag" && b.type === "tag" && (a.children[0].indefinite || b.children[0].indefinite);
  return contrast(hasChunks ? "indefinite-length" : "head-width", forms);
}

/** A profile that fixes heads and the order of keys, but not the width of floats, makes that a part of the value, as CTAP2 says. */
function countsFloatWidths({ encoding, on }: Pipeline): boolean {
  return encoding.keys !== "insertion" && encoding.floats === "shortest" && on.longHead !== undefined && !on.wideFloat;
}

/** For two strings of one type. */
export function contrastOfPayloads(a: CborNode, b: CborNode, { encoding }: Pipeline): Contrast | undefined {
  const [payloadA, payloadB] = [a.payload as Uint8Array, b.payload as Uint8Array];
  if (compareBytes(payloadA, payloadB) === 0) return undefined;
  if (a.type === "text" && a.value !== b.value && reduced(a) === reduced(b)) {
    const message = (): string => `${a} in two Unicode forms, of ${payloadA.length} and ${payloadB.length} bytes`;
    return contrast("unicode-form", message, encoding.text === "nfc");
  }
  let index = 0;
  while (payloadA[index] === payloadB[index]) index++;
  return contrast("value", () => `${a} against ${b}${index < 16 ? "" : `, which part at their byte ${index}`}`, false);
}

function shortHex({ bytes }: CborNode): string {
  return toHex(bytes.subarray(0, 16)) + (bytes.length > 16 ? "…" : "");
}
