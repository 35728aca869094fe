import { defineRule, type Rule, toHex } from "@cbor-profiles/core";

/** Text is valid UTF-8, and so is each chunk of it on its own. */
export const validUtf8: Rule<"valid-utf8"> = defineRule({
  id: "valid-utf8",
  spec: "RFC 8949 §5.3.1",
  invalidText(bytes, index) {
    const isSurrogate = bytes[index] === 0xed && bytes[index + 1] >= 0xa0 && bytes[index + 1] <= 0xbf;
    const found = isSurrogate ? "a lone surrogate" : toHex(bytes.subarray(index, index + 3));
    return `text is not UTF-8 at its byte ${index} (${found}); it must hold whole characters`;
  },
});
