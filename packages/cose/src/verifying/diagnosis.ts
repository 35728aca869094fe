/** For the command and the playground: is a message genuine, and if not, which usual mistake would explain it? */
import { CborError, convert, type OwnedBytes, type Path, type ProfileName } from "@cbor-profiles/cbor";
import { DER_SEQUENCE, derParts } from "@cbor-profiles/cbor/internal";
import { CborNode, concat, isOneItem, MAP, Sink, sizedHead, toHex, violationOf } from "@cbor-profiles/core";
import type { Find } from "../checking/search.js";
import { readCose } from "../reading/read-cose.js";
import { type Attempt, attemptsOn, bytesCovered, type Covered, type VerifyOptions } from "./attempts.js";
import type { VerifyingKeyLike } from "./verifying-key.js";

export interface Authenticity {
  /** The way to the message in its document. */
  readonly path: Path;
  readonly genuine: boolean;
  /** Why it is not. */
  readonly reason?: string;
  /** The mistake that would have made it verify. It is not genuine all the same. */
  readonly cause?: string;
  /** In hex, where no mistake explains it. */
  readonly toBeSigned?: string;
}

type Variant = readonly [cause: string, signature: OwnedBytes, covered: OwnedBytes];

/** For each signed or MACed message of a document that lies in no other. */
export async function authenticityOf(
  finds: readonly Find[],
  key: VerifyingKeyLike,
  options: VerifyOptions,
): Promise<Authenticity[]> {
  const outcomes: Authenticity[] = [];
  for (const { found, isCwt, level } of finds) {
    const { type, path, bytes } = found;
    if (level > 0 || type === "key" || type === "key-set" || (path.length > 0 && type?.startsWith("encrypt"))) continue;
    outcomes.push({ path, ...(await diagnose(bytes, key, { ...options, type, cwt: isCwt })) });
  }
  return outcomes;
}

/** An `alg` that is not protected is tried here, since the report warns of it and the key must fit it anyway. */
async function diagnose(
  bytes: Uint8Array,
  key: VerifyingKeyLike,
  options: VerifyOptions,
): Promise<Omit<Authenticity, "path">> {
  try {
    const { alg, signers = [] } = readCose(bytes, { type: options.type, maxDepth: options.maxDepth });
    const named = new Set([alg, ...signers.map((signer) => signer.alg)].filter((one) => typeof one === "number"));
    const { attempts } = await attemptsOn(bytes, key, {
      ...options,
      algorithms: named.size === 1 ? [...named] : undefined,
    });
    for (const { verifies, signature, covered } of attempts)
      if (await verifies(signature, bytesCovered(covered))) return { genuine: true };
    const reason = violationOf(attempts[0].failure()).message;
    for (const attempt of attempts.slice(0, MOST_SIGNERS_EXPLAINED))
      for (const [cause, signature, covered] of variantsOf(attempt))
        if (await attempt.verifies(signature, covered)) return { genuine: false, reason, cause };
    return { genuine: false, reason, toBeSigned: toHex(bytesCovered(attempts[0].covered)) };
  } catch (error) {
    if (!(error instanceof CborError)) throw error;
    return { genuine: false, reason: violationOf(error).message };
  }
}

const MOST_SIGNERS_EXPLAINED = 4;
const EMPTY_MAP = Uint8Array.of(MAP << 5);
/** The bytes in each of r and s, on P-256, P-384 and P-521. */
const COORDINATE_SIZES = [32, 48, 66];

function* variantsOf({ signature, covered }: Attempt): Generator<Variant> {
  const { headers, payload } = covered;
  const but = (change: Partial<Covered>): OwnedBytes => bytesCovered({ ...covered, ...change });
  for (const raw of sideBySide(signature))
    yield ["the signature is in DER, as OpenSSL gives it; COSE takes r and s side by side", raw, but({})];
  yield [
    "the signer signed the bare payload; COSE signs a structure that also holds the protected header",
    signature,
    payload.slice(),
  ];
  for (const [index, header] of headers.entries()) {
    const instead = (other: Uint8Array): OwnedBytes =>
      but({ headers: headers.map((one, at) => (at === index ? other : one)) });
    if (header.length === 0)
      yield [
        "the signer covered the empty protected header as a0; COSE covers it as no bytes",
        signature,
        instead(EMPTY_MAP),
      ];
    for (const other of spellingsOf(header))
      yield [
        `the protected header was re-encoded after signing; it was signed as ${toHex(other)}`,
        signature,
        instead(other),
      ];
  }
  for (const other of spellingsOf(payload))
    yield [
      "the payload was re-encoded after signing; it was signed as the same value in other bytes",
      signature,
      but({ payload: other }),
    ];
}

/** The two integers of an ECDSA signature in DER, at each size that holds them. */
function sideBySide(signature: Uint8Array): OwnedBytes[] {
  const numbers = (signature[0] === DER_SEQUENCE ? derParts(signature) : undefined)?.map(({ content }) =>
    content.subarray(content[0] === 0 ? 1 : 0),
  );
  if (numbers?.length !== 2) return [];
  return COORDINATE_SIZES.filter((size) => numbers.every(({ length }) => length <= size)).map((size) =>
    concat(numbers.flatMap((number) => [new Uint8Array(size - number.length), number])),
  );
}

const REWRITING_PROFILES: readonly ProfileName[] = ["preferred", "basic", "cde", "length-first", "dcbor"];
/** Every order is tried for a map of up to this many entries and bytes, which is 720 signature checks. */
const MOST_REORDERED = { entries: 6, bytes: 4096 };

/** Other encodings of one item, as a library that decodes and encodes it again could have been given. */
function* spellingsOf(bytes: Uint8Array): Generator<Uint8Array> {
  if (!isOneItem(bytes)) return;
  for (const profile of REWRITING_PROFILES) {
    try {
      yield convert(bytes, { profile });
    } catch (error) {
      if (!(error instanceof CborError)) throw error;
    }
  }
  const map = new CborNode(bytes, 0, bytes.length);
  if (map.type !== "map") return;
  const entries = map.entries.map(([key, value]) => bytes.subarray(key.start, value.end));
  const headOf = (length?: number): Uint8Array => {
    const sink = new Sink();
    sizedHead(sink, MAP, entries.length, length);
    return sink.output();
  };
  yield concat([Uint8Array.of(0xbf), ...entries, Uint8Array.of(0xff)]);
  // cbor-x gives an object's map a head of three bytes.
  if (entries.length <= 0xffff) yield concat([headOf(3), ...entries]);
  const isSmall = entries.length <= MOST_REORDERED.entries && bytes.length <= MOST_REORDERED.bytes;
  for (const order of isSmall ? ordersOf(entries) : [[...entries].reverse()]) yield concat([headOf(), ...order]);
}

function* ordersOf<Item>(items: Item[]): Generator<Item[]> {
  if (items.length === 0) yield [];
  for (const [index, first] of items.entries())
    for (const rest of ordersOf(items.filter((_, other) => other !== index))) yield [first, ...rest];
}
