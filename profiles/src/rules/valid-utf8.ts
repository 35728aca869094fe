import { defineRule, toHex } from "@cbor-profiles/core";

/** Text is UTF-8, and each chunk of it is by itself. */
export const validUtf8 = defineRule({
  id: "valid-utf8",
  spec: "RFC 8949 §5.3.1",
  invalidText(bytes, index) {
    const [lead, second, third] = bytes.subarray(index, index + 3);
    if (lead === 0xed && second >> 5 === 0b101 && third >> 6 === 0b10) {
      const unit = (0xd000 | ((second & 63) << 6) | (third & 63)).toString(16).toUpperCase();
      return `text holds the lone surrogate U+${unit}; UTF-8 can hold only whole characters`;
    }
    const found = toHex(bytes.subarray(index, index + 4));
    return `text is not UTF-8 from its byte ${index} (${found}); use whole characters, or a byte string`;
  },
});
