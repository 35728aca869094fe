import { defineRule, toHex } from "@cbor-profiles/core";

/** Text is UTF-8, and each chunk of it is by itself. */
export const validUtf8 = defineRule({
  id: "valid-utf8",
  spec: "RFC 8949 §5.3.1",
  invalidText(bytes, index) {
    const found = toHex(bytes.subarray(index, index + 3));
    return `text is not UTF-8 at its byte ${index} (${/^ed[ab]/.test(found) ? "a lone surrogate" : found}); it must hold whole characters`;
  },
});
