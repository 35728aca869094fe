import { defineRule, escaped, quote, type Rule } from "@cbor-profiles/core";

/** Text is in Unicode Normalization Form C. */
export const nfc: Rule<"nfc"> = defineRule({
  id: "nfc",
  spec: "dCBOR §2.7",
  unnormalizedText(text, normal) {
    // The two forms look alike in print, so show their code units.
    let index = 0;
    while (text[index] === normal[index]) index++;
    const [found, right] = [text, normal].map((form) =>
      escaped(form.slice(index, index + 2), (unit) => unit < 0x20 || unit > 0x7e),
    );
    return `text ${quote(text)} is not in NFC; "${found}" must be "${right}"`;
  },
});
