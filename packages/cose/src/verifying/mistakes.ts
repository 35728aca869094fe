/** Common mistakes in signing or relaying a message, each as the signature and the bytes that would verify if it was made. */

import { convert, type ProfileName } from "@cbor-profiles/cbor";
import {
  CborError,
  CborNode,
  concat,
  isOneItem,
  MAP,
  type OwnedBytes,
  Sink,
  sizedHead,
  toHex,
} from "@cbor-profiles/core";
import { DER_SEQUENCE, derParts } from "../formats/der.js";
import { bytesCovered, type Covered } from "./covered.js";
import type { Signature } from "./signatures.js";

export type Mistake = readonly [cause: string, signature: OwnedBytes, covered: OwnedBytes];

const EMPTY_MAP = Uint8Array.of(MAP << 5);
/** The bytes in each of r and s, on P-256, P-384 and P-521. */
const COORDINATE_SIZES = [32, 48, 66];
const REWRITING_PROFILES: readonly ProfileName[] = ["preferred", "basic", "cde", "length-first", "dcbor"];
/** Other key orders are tried only within these limits on an item's size, its depth and the entries in each map. */
const MAX_REORDERED = { bytes: 4096, levels: 4, entries: 6 };
/**
 * Each order costs one verification. 720 is all orders of six entries, and `MAX_PAIRS` allows those under five
 * re-encoded headers.
 */
const MAX_ORDERS = 720;
const MAX_PAIRS = 5 * MAX_ORDERS;

export function* mistakesIn({ bytes: signature, covered }: Signature): Generator<Mistake> {
  const { headers, payload } = covered;
  const coveredWith = (change: Partial<Covered>): OwnedBytes => bytesCovered({ ...covered, ...change });
  for (const raw of rawSignaturesFromDer(signature))
    yield ["the signature is in DER, as OpenSSL gives it; COSE takes r and s side by side", raw, coveredWith({})];
  yield [
    "the signer signed the bare payload; COSE signs a structure that also holds the protected header",
    signature,
    payload.slice(),
  ];

  const headersWith = (index: number, other: Uint8Array): Uint8Array[] =>
    headers.map((one, at) => (at === index ? other : one));
  for (const [index, header] of headers.entries())
    if (header.length === 0)
      yield [
        "the signer covered the empty protected header as a0; COSE covers it as no bytes",
        signature,
        coveredWith({ headers: headersWith(index, EMPTY_MAP) }),
      ];

  const reencoded = headers.flatMap((header, index) =>
    otherEncodingsOf(header).map((other) => ({ other, headers: headersWith(index, other) })),
  );
  for (const { other, headers } of reencoded)
    yield [
      `the protected header was re-encoded after signing; it was signed as ${toHex(other)}`,
      signature,
      coveredWith({ headers }),
    ];
  const payloads = otherEncodingsOf(payload);
  for (const other of payloads)
    yield [
      "the payload was re-encoded after signing; it was signed as the same value in other bytes",
      signature,
      coveredWith({ payload: other }),
    ];
  const affordable =
    payload.length > MAX_REORDERED.bytes ? REWRITING_PROFILES.length : Math.ceil(MAX_PAIRS / payloads.length);
  for (const { other, headers } of reencoded.slice(0, affordable))
    for (const otherPayload of payloads)
      yield [
        `the protected header and the payload were both re-encoded after signing; the header was signed as ${toHex(other)}`,
        signature,
        coveredWith({ headers, payload: otherPayload }),
      ];
}

/** Converts an ECDSA signature from DER to COSE's concatenation of r and s, once for each curve size that fits them. */
function rawSignaturesFromDer(signature: Uint8Array): OwnedBytes[] {
  const numbers = (signature[0] === DER_SEQUENCE ? derParts(signature) : undefined)?.map(({ content }) =>
    content.subarray(content[0] === 0 ? 1 : 0),
  );
  if (numbers?.length !== 2) return [];
  return COORDINATE_SIZES.filter((size) => numbers.every(({ length }) => length <= size)).map((size) =>
    concat(numbers.flatMap((number) => [new Uint8Array(size - number.length), number])),
  );
}

/** The encodings that an item could have had before a library decoded and re-encoded it. */
function otherEncodingsOf(bytes: Uint8Array): Uint8Array[] {
  if (!isOneItem(bytes)) return [];
  const item = new CborNode(bytes, 0, bytes.length);
  const all = REWRITING_PROFILES.flatMap((profile) => converted(bytes, profile));
  if (item.type === "map") {
    const entries = item.entries.map(([key, value]) => bytes.subarray(key.start, value.end));
    if (bytes.length <= MAX_REORDERED.bytes) all.push(...reorderings(item, MAX_REORDERED.levels));
    all.push(concat([mapHead(entries.length), ...[...entries].reverse()]));
    all.push(concat([Uint8Array.of(0xbf), ...entries, Uint8Array.of(0xff)]));
    // cbor-x gives an object's map a head of three bytes.
    if (entries.length <= 0xffff) all.push(concat([mapHead(entries.length, 3), ...entries]));
  }
  const distinct = new Map(all.map((encoding) => [toHex(encoding), encoding]));
  distinct.delete(toHex(bytes));
  return [...distinct.values()];
}

function converted(bytes: Uint8Array, profile: ProfileName): Uint8Array[] {
  try {
    return [convert(bytes, { profile })];
  } catch (error) {
    if (!(error instanceof CborError)) throw error;
    return [];
  }
}

function mapHead(count: number, length?: number): Uint8Array {
  const sink = new Sink();
  sizedHead(sink, MAP, count, length);
  return sink.output();
}

/** Encodings of an item with its maps' entries in other orders. Outer maps vary first, since the list stops at `MAX_ORDERS`. */
function reorderings(item: CborNode, levels: number): Uint8Array[] {
  if (item.type !== "map" || levels === 0) return [item.bytes];
  let choices: Uint8Array[][] = [[]];
  for (const [key, value] of item.entries) {
    const entries = reorderings(value, levels - 1).map((encoding) => concat([key.bytes, encoding]));
    choices = entries
      .slice(0, Math.ceil(MAX_ORDERS / choices.length))
      .flatMap((entry) => choices.map((before) => [...before, entry]));
  }
  const encodings: Uint8Array[] = [];
  for (const entries of choices)
    for (const order of entries.length <= MAX_REORDERED.entries ? ordersOf(entries) : [entries])
      if (encodings.push(concat([mapHead(entries.length), ...order])) === MAX_ORDERS) return encodings;
  return encodings;
}

function* ordersOf<Item>(items: Item[]): Generator<Item[]> {
  if (items.length === 0) yield [];
  for (const [index, first] of items.entries())
    for (const rest of ordersOf(items.filter((_, other) => other !== index))) yield [first, ...rest];
}
