import { encode, Float, Tag } from "@cbor-profiles/cbor";
import { fromBase64, fromDigits, isRealTime, unpadded } from "@cbor-profiles/cbor/internal";
import { concat, fromHex, quote } from "@cbor-profiles/core";
import { BASE32, BASE32_HEX } from "./base32-and-45.js";
import { spaceEnd } from "./comments.js";
import { ipAddress } from "./ip-address.js";

/** What a literal stands for: part of a string, an elision ("..."), or a whole encoded item. */
export type Part =
  { readonly kind: "text" | "bytes" | "item"; readonly bytes: Uint8Array } | { readonly kind: "elision" };

/** Reports a fault at the literal. */
export type Refuse = (reason: string) => never;

type Literal = (content: string, refuse: Refuse) => Part[];

const item = (value: unknown): Part[] => [{ kind: "item", bytes: encode(value) }];

/** The application-oriented literals, by prefix. The upper-case ones add their tag. */
export const LITERALS: ReadonlyMap<string, Literal> = new Map<string, Literal>([
  ["h", hex],
  ["b64", (content, refuse) => [{ kind: "bytes", bytes: base64(content, refuse) }]],
  ["b32", (content, refuse) => base32(content, "base32", refuse)],
  ["h32", (content, refuse) => base32(content, "base32hex", refuse)],
  ["dt", (content, refuse) => item(dateTime(content, refuse))],
  ["DT", (content, refuse) => item(new Tag(1, dateTime(content, refuse)))],
  [
    "ip",
    (content, refuse) => {
      const { value } = ipAddress(content, refuse);
      return value instanceof Uint8Array ? [{ kind: "bytes", bytes: value }] : item(value);
    },
  ],
  ["IP", (content, refuse) => item(ipAddress(content, refuse))],
  [
    "float",
    (content, refuse) => {
      const [part, more] = hex(content, refuse);
      return part.kind === "bytes" && !more
        ? floatFrom(part.bytes, refuse)
        : refuse("a float cannot have bytes left out");
    },
  ],
]);

function hex(content: string, refuse: Refuse): Part[] {
  const parts: Part[] = [];
  const token = /[\da-f]+|\.{3,}/iy;
  let digits = "";
  const flush = (): void => {
    if (digits.length % 2 === 1) refuse("hex needs an even number of digits");
    parts.push({ kind: "bytes", bytes: fromHex(digits) });
    digits = "";
  };
  for (let at = spaceEnd(content, 0); at < content.length; at = spaceEnd(content, token.lastIndex)) {
    token.lastIndex = at;
    const [found] =
      token.exec(content) ??
      refuse(content[at] === "/" ? "a comment in this hex is never closed" : `${quote(content[at])} is no hex digit`);
    if (found[0] !== ".") digits += found;
    else {
      flush();
      parts.push({ kind: "elision" });
    }
  }
  flush();
  return parts;
}

function base64(content: string, refuse: Refuse): Uint8Array {
  return (
    fromBase64(content.replace(/#.*|[ \n]/g, "")) ??
    refuse("this is not base64: check its letters, its last digit and its padding")
  );
}

function base32(content: string, name: "base32" | "base32hex", refuse: Refuse): Part[] {
  const digits = unpadded(content.replace(/#.*|[ \n]/g, ""), 8).replace(/[a-z]+/g, (letters) => letters.toUpperCase());
  const bytes = fromDigits(digits, name === "base32" ? BASE32 : BASE32_HEX);
  return [
    { kind: "bytes", bytes: bytes ?? refuse(`this is not ${name}: check its letters, its last digit and its padding`) },
  ];
}

export function floatFrom(bits: Uint8Array, refuse: Refuse): Part[] {
  const size = [2, 4, 8].indexOf(bits.length);
  if (size < 0) refuse(`a float has 2, 4 or 8 bytes, not ${bits.length}`);
  return [{ kind: "item", bytes: concat([Uint8Array.of(0xf9 + size), bits]) }];
}

const DATE_TIME = /^(\d{4}-\d\d-\d\dT\d\d:\d\d):([0-5]\d|60)(?:\.(\d+))?(Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)$/;

function dateTime(content: string, refuse: Refuse): number | Float {
  const [, minute, second, fraction, zone] = DATE_TIME.exec(content.toUpperCase()) ?? [];
  if (!minute || !isRealTime(`${minute}:00`)) refuse(`${quote(content)} is no date and time like 1969-07-21T02:56:16Z`);
  const seconds = Date.parse(`${minute}:00${zone}`) / 1000 + Number(second);
  if (fraction === undefined) return seconds;
  // The value is parsed from one decimal literal, so that it is rounded only once.
  return new Float(
    Number(`${BigInt(seconds) * 10n ** BigInt(fraction.length) + BigInt(fraction)}e-${fraction.length}`),
  );
}
