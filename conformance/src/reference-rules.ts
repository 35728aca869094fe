/** The rules once more, straight from the specs and with no regard for speed. */
import {
  FLOAT_LAYOUTS,
  type FloatParts,
  floatOf,
  type Item,
  NotWellFormed,
  parseItem,
  powerOfTwo,
  toBigInt,
} from "./reference-parser.js";

const VALID = ["valid-utf8", "unique-keys", "tag-content"];
const GENERAL = [...VALID, "enclosed-dcbor"];
const PREFERRED = [...GENERAL, "shortest-argument", "shortest-float", "preferred-bignum"];
const BASIC = [...PREFERRED, "definite-length"];
const DETERMINISTIC = [...BASIC, "canonical-nan", "sorted-keys"];
const DCBOR = [...DETERMINISTIC, "numeric-reduction", "integer-range", "simple-values", "nfc"];
const PROTOCOL = [...VALID, "shortest-argument", "definite-length"];
const DAG_CBOR = [
  ...PROTOCOL,
  "text-keys",
  "sorted-keys",
  "finite-floats",
  "float64-only",
  "simple-values",
  "cid-links",
];

const RULES: {
  general: string[];
  preferred: string[];
  basic: string[];
  ordinary: string[];
  deterministic: string[];
  cde: string[];
  dcbor: string[];
  "length-first": string[];
  ctap2: string[];
  "dag-cbor": string[];
  drisl: string[];
  "cbor-core": string[];
  "bc-dcbor": string[];
} = {
  general: GENERAL,
  preferred: PREFERRED,
  basic: BASIC,
  ordinary: [...BASIC, "canonical-nan"],
  deterministic: DETERMINISTIC,
  cde: [...BASIC, "sorted-keys"],
  dcbor: DCBOR,
  "length-first": DETERMINISTIC,
  ctap2: [...PROTOCOL, "sorted-keys", "no-tags"],
  "dag-cbor": DAG_CBOR,
  drisl: DAG_CBOR,
  "cbor-core": [...BASIC, "sorted-keys"].filter((rule) => rule !== "enclosed-dcbor"),
  "bc-dcbor": DCBOR.filter((rule) => !["enclosed-dcbor", "preferred-bignum", "integer-range"].includes(rule)),
};

export type Name = keyof typeof RULES;
export const PROFILE_NAMES = Object.keys(RULES) as Name[];

/** Each violation as `rule@offset`, in order. For input that is not well-formed, that fault alone. */
export function referenceCheck(bytes: Uint8Array, profile: Name): string[] {
  try {
    const item = parseItem(bytes);
    if (item.end < bytes.length) return [`trailing-bytes@${item.end}`];
    return judge(bytes, item, profile, [], false);
  } catch (error) {
    if (error instanceof NotWellFormed) return [`${error.rule}@${error.offset}`];
    throw error;
  }
}

function textOf(data: number[]): string | undefined {
  try {
    return decodeURIComponent(data.map((byte) => `%${byte.toString(16).padStart(2, "0")}`).join(""));
  } catch {
    return undefined;
  }
}

function isBignum({ major, argument, children }: Item): boolean {
  return major === 6 && (argument === 2n || argument === 3n) && children[0].major === 2;
}

/** Equal for keys that are equal by RFC 8949 §5.6.1. */
function identity(item: Item): string {
  const { major, argument, children, data } = item;
  const float = floatOf(item);
  if (float) return Number.isNaN(float.value) ? `NaN ${float.negative} ${float.significand}` : `float ${float.value}`;
  if (isBignum(item)) return `${argument - 2n} ${toBigInt(children[0].data)}`;
  if (major === 2 || major === 3) return `${major} <${data}>`;
  const parts = children.map(identity);
  if (major === 5) return `{${parts.flatMap((key, index) => (index % 2 ? [] : `${key}:${parts[index + 1]}`)).sort()}}`;
  return major === 4 ? `[${parts}]` : major === 6 ? `${argument}(${parts})` : `${major} ${argument}`;
}

function fits({ value, significand }: FloatParts, info: number): boolean {
  const [exponentBits, significandBits] = FLOAT_LAYOUTS[info];
  if (Number.isNaN(value)) return BigInt.asUintN(52 - significandBits, significand) === 0n;
  if (!Number.isFinite(value) || value === 0) return true;
  const bias = 2 ** (exponentBits - 1) - 1;
  for (let exponent = 1 - bias; exponent <= bias; exponent++) {
    if (Math.abs(value) < powerOfTwo(exponent + 1))
      return Number.isInteger(value / powerOfTwo(exponent - significandBits));
  }
  return false;
}

function sortsBefore(bytes: Uint8Array, a: Item, b: Item, profile: Name): boolean {
  const rank = ({ start, end, major }: Item): string =>
    (profile === "ctap2" ? major : "") +
    (profile === "ctap2" || profile === "length-first" ? `${end - start}`.padStart(9, "0") : "") +
    String.fromCharCode(...bytes.subarray(start, end));
  return rank(a) < rank(b);
}

function isLink({ major, data }: Item, profile: Name): boolean {
  const hex = data.map((byte) => byte.toString(16).padStart(2, "0")).join("");
  if (profile === "drisl") return major === 2 && /^0001(55|71)1220.{64}$/.test(hex);
  const varint = "(?:[0-7].|(?:[89a-f].){1,8}(?!00)[0-7].)";
  const [, size, digest] = new RegExp(`^0001${varint}${varint}(${varint})(.*)$`).exec(hex) ?? [];
  const length = size?.match(/../g)?.reduceRight((sum, byte) => sum * 128 + (Number.parseInt(byte, 16) & 127), 0);
  return major === 2 && (/^001220.{64}$/.test(hex) || length === digest?.length / 2);
}

function judge(bytes: Uint8Array, item: Item, profile: Name, asKey: string[], isChunk: boolean): string[] {
  const { major, info, argument, children, data } = item;
  const float = floatOf(item);
  const isValidText =
    major === 3 && (info === 31 ? children : [item]).every((chunk) => textOf(chunk.data) !== undefined);
  const text = isValidText && !isChunk ? (textOf(data) as string) : "";
  const content = major === 6 ? children[0] : undefined;
  const isNumber = content && (content.major < 2 || floatOf(content));
  const broken: Record<string, unknown> = {
    "valid-utf8": major === 3 && info !== 31 && !isValidText,
    "tag-content":
      content &&
      argument < 4n &&
      !(argument === 0n ? content.major === 3 : argument === 1n ? isNumber : content.major === 2),
    "shortest-argument":
      major < 7 && info >= 24 && info < 28 && argument < [24n, 2n ** 8n, 2n ** 16n, 2n ** 32n][info - 24],
    "shortest-float": float && info > 25 && fits(float, info - 1),
    "preferred-bignum": isBignum(item) && (content?.data[0] === 0 || toBigInt(children[0].data) < 2n ** 64n),
    "definite-length": info === 31,
    "canonical-nan": float && Number.isNaN(float.value) && !(info === 25 && argument === 0x7e00n),
    "numeric-reduction":
      float && Number.isInteger(float.value) && float.value >= -(2n ** 63n) && float.value < 2n ** 64n,
    "integer-range": major === 1 && argument >= 2n ** 63n,
    "simple-values": major === 7 && !float && (argument < 20n || argument > 22n),
    nfc: text.normalize("NFC") !== text,
    "no-tags": content,
    "finite-floats": float && (!Number.isFinite(float.value) || Object.is(float.value, -0)),
    "float64-only": float && info < 27,
    "cid-links": content && !(argument === 42n && isLink(content, profile)),
  };
  const found = RULES[profile]
    .filter((rule) => broken[rule] || asKey.includes(rule))
    .map((rule) => `${rule}@${item.start}`);
  const isEnclosed = content && argument === 201n && RULES[profile].includes("enclosed-dcbor");
  const seen = new Set<string>();
  children.forEach((child, index) => {
    const faults: string[] = [];
    if (major === 5 && index % 2 === 0) {
      if (child.major !== 3) faults.push("text-keys");
      const isByBytes = profile === "cbor-core" || profile === "bc-dcbor";
      const name = isByBytes ? bytes.subarray(child.start, child.end).join() : identity(child);
      if (seen.has(name)) faults.push("unique-keys");
      else if (index > 0 && sortsBefore(bytes, child, children[index - 2], profile)) faults.push("sorted-keys");
      seen.add(name);
    }
    found.push(...judge(bytes, child, isEnclosed ? "dcbor" : profile, faults, major < 4));
  });
  return found;
}
