import { isUtf8 } from "node:buffer";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Input } from "../src/wire/input.js";
import { toNfc } from "../src/wire/normalization.js";
import { STABLE } from "../src/wire/stable-characters.js";
import * as native from "../src/wire/text.js";
import * as standard from "../src/wire/text-standard.js";
import { validUtf8End } from "../src/wire/utf8.js";

const hostOf = (bytes) => ({
  bytes,
  view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length),
  isKnownNfc: false,
});
const pieces = fc.oneof(
  fc.string(),
  fc.string({ unit: "binary" }),
  fc.constantFrom("é", "\ufeff", "\ufffd", "e\u0301", "水", "😀"),
);
const textsOf = (piece) =>
  fc
    .tuple(fc.array(piece), fc.constantFrom(1, 1, 1, 1, 1, 5, 700))
    .map(([parts, times]) => parts.join("").repeat(times));

describe.each([
  ["Buffer's", native],
  ["the standard", standard],
])("%s conversions", (_, { decodeText, encodeText, latin1Slice, utf8Slice }) => {
  const written = (text) => {
    const host = hostOf(new Uint8Array(3 * text.length + 3));
    const end = encodeText(host, text, 3);
    return { ...host, bytes: Buffer.from(host.bytes.subarray(3, end)) };
  };

  test("agree with Node's own, and call only NFC text plain", () => {
    fc.assert(
      fc.property(textsOf(pieces), (text) => {
        const { bytes, isKnownNfc, hasLoneSurrogate } = written(text);
        expect(hasLoneSurrogate).toBeUndefined();
        expect(bytes.equals(Buffer.from(text))).toBe(true);
        const host = hostOf(Uint8Array.from(Buffer.concat([Buffer.of(0xff), bytes, Buffer.of(0x80)])));
        expect(decodeText(host, 1, bytes.length + 1)).toBe(text);
        expect(utf8Slice(host.bytes, 1, bytes.length + 1)).toBe(text);
        expect(latin1Slice(host.bytes, 0, 2)).toBe(Buffer.from(host.bytes).toString("latin1", 0, 2));
        if (isKnownNfc || host.isKnownNfc) expect(text.normalize()).toBe(text);
      }),
    );
  });

  test("keep a lone surrogate visible", () => {
    fc.assert(
      fc.property(
        textsOf(pieces),
        fc.constantFrom(["\ud800", "eda080"], ["\udfff", "edbfbf"]),
        pieces,
        (before, [lone, hex], after) => {
          const { bytes, isKnownNfc, hasLoneSurrogate } = written(before + lone + after);
          expect(bytes.toString("hex")).toBe(
            Buffer.from(before).toString("hex") + hex + Buffer.from(after).toString("hex"),
          );
          expect({ isKnownNfc, hasLoneSurrogate }).toEqual({ isKnownNfc: false, hasLoneSurrogate: true });
        },
      ),
    );
  });

  test("refuse exactly what Node refuses", () => {
    const edges = fc.constantFrom(
      0x41,
      0x7f,
      0x80,
      0x8f,
      0x90,
      0x9f,
      0xa0,
      0xbf,
      0xc1,
      0xc2,
      0xdf,
      0xe0,
      0xed,
      0xef,
      0xf0,
      0xf4,
      0xf5,
    );
    fc.assert(
      fc.property(fc.string(), fc.array(edges, { maxLength: 4 }), (ascii, tail) => {
        const host = hostOf(Uint8Array.from([...Buffer.from(ascii), ...tail]));
        const { length } = host.bytes;
        expect([decodeText(host, 0, length) !== undefined, validUtf8End(host.view, 0, length) === length]).toEqual(
          Array(2).fill(isUtf8(host.bytes)),
        );
      }),
      { numRuns: 20_000 },
    );
  });
});

test("the characters that skip normalization are stable by the platform's Unicode tables", () => {
  const joiners = new Set();
  const skipped = [];
  for (let point = 0; point < 0x20000; point++) {
    const character = String.fromCodePoint(point);
    if (character.normalize() === character)
      for (const part of [...character.normalize("NFD")].slice(1)) joiners.add(part);
    if (STABLE[point]) skipped.push(character);
  }
  const unstable = skipped.filter(
    (character) => character.normalize() !== character || joiners.has(character) || /[\p{M}\p{Cs}]/u.test(character),
  );
  expect(unstable).toEqual([]);
});

test("toNfc is the platform's NFC, up to a run of 1,024 marks", () => {
  fc.assert(fc.property(fc.array(pieces), (parts) => toNfc(parts.join("")) === parts.join("").normalize()));
  for (const mark of ["\u0301", "\u{1d165}"]) {
    expect(toNfc(`x${mark.repeat(1024)}`.repeat(2))).toBe(`x${mark.repeat(1024)}`.repeat(2).normalize());
    expect(toNfc(`x${mark.repeat(1025)}`)).toBeUndefined();
  }
});

test("decoding by hand gives what TextDecoder gives, for bad sequences too", () => {
  const edges = fc.constantFrom(...Buffer.from("417f808f909fa0bbbfc1c2dfe0edeff0f1f4f5", "hex"));
  const inputs = fc.oneof(
    fc.array(edges),
    textsOf(pieces).map((text) => Buffer.from(text)),
  );
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  fc.assert(
    fc.property(inputs, (input) => {
      const bytes = Uint8Array.from(input);
      return standard.decodeByHand(bytes, 0, bytes.length) === decoder.decode(bytes);
    }),
    { numRuns: 5000 },
  );
});

test.each([false, true])(
  "a byte past ASCII is seen at each place in a range and not outside it, with a view: %s",
  (hasView) => {
    for (let length = 0; length <= 60; length++) {
      const places = Array.from({ length: length + 8 }, (_, place) => place);
      const seen = places.filter((place) => {
        const input = new Input(new Uint8Array(length + 8).fill(0x7f).fill(0x80, place, place + 1));
        if (hasView) expect(input.view.byteLength).toBe(length + 8);
        return !input.isAscii(4, 4 + length);
      });
      expect(seen).toEqual(places.slice(4, -4));
    }
  },
);
