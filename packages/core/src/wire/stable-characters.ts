/** First and last code points of common characters that NFC never changes, moves or joins to the one before. */
const RANGES = [
  [0x0000, 0x02ff], // Latin
  [0x0388, 0x0482], // Greek, Cyrillic
  [0x05d0, 0x05f4], // Hebrew letters
  [0x061b, 0x064a], // Arabic letters
  [0x1e00, 0x1eff], // more Latin, Vietnamese
  [0x2010, 0x20c0], // punctuation, currencies
  [0x2100, 0x2125], // letterlike symbols
  [0x212c, 0x2328], // arrows, mathematics
  [0x232b, 0x27ff], // shapes, dingbats
  [0x3000, 0x3029], // CJK punctuation
  [0x3041, 0x3096], // hiragana
  [0x309b, 0x9fff], // katakana, ideographs
  [0xac00, 0xd7a3], // Hangul syllables
  [0xff01, 0xfffc], // full and half widths, without U+FFFD, which may stand for a lone surrogate
  [0x1f000, 0x1faff], // emoji
];

/** 1 for each such code point. Text made of them alone is in NFC, which a test holds against the platform. */
export const STABLE: Uint8Array = new Uint8Array(0x1fb00);
for (const [first, last] of RANGES) STABLE.fill(1, first, last + 1);
