import { type CborItem, defineRule, type Integer, type Rule } from "@cbor-profiles/core";

const EPOCH_DATE = 1;

/** The integer that must stand in place of a float. */
function wholeSeconds(tag: Integer, content: CborItem): bigint | undefined {
  if (tag !== EPOCH_DATE || content.type !== "float") return undefined;
  const seconds = Number(content.value);
  return Number.isInteger(seconds) && seconds >= -(2 ** 64) && seconds < 2 ** 64 ? BigInt(seconds) : undefined;
}

/** Tag 1 holds an integer wherever one of major type 0 or 1 will do. */
export const integerEpoch: Rule<"integer-epoch"> = /* @__PURE__ */ defineRule({
  id: "integer-epoch",
  spec: "CBOR Serialization (2025) appendix C.2",
  tag(tag, content) {
    const seconds = wholeSeconds(tag, content);
    return seconds === undefined ? undefined : `a date of whole seconds must be the integer ${seconds}, not a float`;
  },
  mendTag: wholeSeconds,
});
