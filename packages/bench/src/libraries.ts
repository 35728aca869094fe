import { loadBuilt } from "./built.js";

export type Operation = "decode" | "encode" | "check";

export interface Library {
  encode(value: unknown): unknown;
  /** Takes what `encode` gave. */
  decode(encoded: never): unknown;
  check?(encoded: never): { ok: boolean };
  /** What `decode` gave as ordinary values, for comparing. It is not timed. */
  plain?(decoded: never): unknown;
}

/** The libraries that check nothing. The faster of them on each workload is the baseline. */
export const BASELINES = ["cbor-x", "json-pack"];

async function ours(profile: "cde" | "dcbor"): Promise<Library> {
  const { check, decode, encode } = await loadBuilt();
  return {
    encode: (value) => encode(value, { profile }),
    decode: (bytes: Uint8Array) => decode(bytes, { profile }),
    check: (bytes: Uint8Array) => check(bytes, { profile }),
  };
}

export const LIBRARIES: Record<string, () => Promise<Library>> = {
  cde: () => ours("cde"),
  dcbor: () => ours("dcbor"),
  async "cbor-x"() {
    const { Encoder, isNativeAccelerationEnabled } = await import("cbor-x");
    if (!isNativeAccelerationEnabled) throw new Error("cbor-x runs without its native add-on, which would flatter us");
    const codec = new Encoder({ useRecords: false, tagUint8Array: false });
    return { encode: (value) => codec.encode(value), decode: (bytes: Uint8Array) => codec.decode(bytes) };
  },
  async "json-pack"() {
    const { CborEncoder, CborDecoder } = await import("@jsonjoy.com/json-pack/lib/cbor/index.js");
    const [encoder, decoder] = [new CborEncoder(), new CborDecoder()];
    return { encode: (value) => encoder.encode(value), decode: (bytes: Uint8Array) => decoder.decode(bytes) };
  },
  async cborg() {
    const { decode, encode, rfc8949EncodeOptions } = await import("cborg");
    const strict = { strict: true, strictUtf8: true, rejectDuplicateMapKeys: true, allowIndefinite: false };
    const withMaps = { ...strict, useMaps: true };
    // It refuses integer keys unless asked for Maps. Only the COSE message, an array of four, has them.
    return {
      encode: (value) => encode(value, rfc8949EncodeOptions),
      decode: (bytes: Uint8Array) => decode(bytes, bytes[0] === 0x84 ? withMaps : strict),
    };
  },
  async cbor2() {
    const { decode, encode } = await import("cbor2");
    return {
      encode: (value) => encode(value, { cde: true }),
      decode: (bytes: Uint8Array) => decode(bytes, { cde: true }),
    };
  },
  async "bc-dcbor"() {
    const [{ decodeCbor, encodeCbor }, { decode }] = await Promise.all([
      import("@blockchaincommons/dcbor"),
      loadBuilt(),
    ]);
    return {
      encode: (value) => encodeCbor(value as never),
      decode: (bytes: Uint8Array) => decodeCbor(bytes),
      plain: (tree) => decode(encodeCbor(tree)),
    };
  },
  JSON: async () => ({ encode: (value) => JSON.stringify(value), decode: (text: string) => JSON.parse(text) }),
};
