import { defineRule, quote, toNfc } from "@cbor-profiles/core";

/** Text is in Unicode Normalization Form C. */
export const nfc = defineRule({
  id: "nfc",
  spec: "dCBOR §2.7",
  nonAsciiText(text) {
    const normal = toNfc(text);
    if (normal === text) return undefined;
    if (typeof normal !== "string") return normal;
    // The two forms look alike in print, so show the code points where they part.
    let index = 0;
    while (text.codePointAt(index) === normal.codePointAt(index)) index++;
    return `text ${quote(text)} is not in NFC: from ${codePoints(text, index)} it must go ${codePoints(normal, index)}`;
  },
});

function codePoints(text: string, from: number): string {
  const points = [...text.slice(from, from + 4)].slice(0, 2).map((character) => character.codePointAt(0) as number);
  return points.map((point) => `U+${point.toString(16).toUpperCase().padStart(4, "0")}`).join(" ");
}
