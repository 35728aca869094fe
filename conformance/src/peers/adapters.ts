import { readFileSync } from "node:fs";
import { decodeCbor, encodeCbor } from "@blockchaincommons/dcbor";
import type { ProfileName } from "@cbor-profiles/cbor";
import { Encoder } from "cbor-x";
import * as cbor2 from "cbor2";
import * as cborg from "cborg";

/** Another library, in the mode that comes nearest to one of our profiles. */
export interface Peer {
  readonly name: string;
  readonly version: string;
  readonly profile: ProfileName;
  readonly mode: string;
  /** For the summary: the mode in a few words, and where its bytes differ from the profile's, as its table shows. */
  readonly shortMode: string;
  readonly differs: string;
  decode(bytes: Uint8Array): unknown;
  encode(value: unknown): Uint8Array;
  /** Rules that its documentation does not say it checks when decoding. */
  readonly unclaimed?: readonly string[];
  /** Rules where it follows another reading of the draft. */
  readonly readsOtherwise?: readonly string[];
  /** Its documented reasons for refusing an item that conforms. */
  readonly unsupported?: RegExp;
  /** Its reasons for refusing where it checks the validity of more tags than we do. */
  readonly stricter?: RegExp;
  /** Its documented reasons for refusing a value. */
  readonly unwritable?: RegExp;
}

function described(name: string): Pick<Peer, "name" | "version"> {
  return {
    name,
    version: JSON.parse(readFileSync(new URL(`../../node_modules/${name}/package.json`, import.meta.url), "utf8"))
      .version,
  };
}

const cborX = new Encoder({ useRecords: false, mapsAsObjects: false, tagUint8Array: false, variableMapSize: true });

const CBORG_STRICT = {
  strict: true,
  strictUtf8: true,
  rejectDuplicateMapKeys: true,
  allowIndefinite: false,
  useMaps: true,
};

export const PEERS: readonly Peer[] = [
  {
    ...described("cbor-x"),
    profile: "general",
    mode: "`useRecords: false`, `mapsAsObjects: false`, `tagUint8Array: false`, `variableMapSize: true`",
    shortMode: "without records",
    differs: "floats have 64 bits, and integers past 32 bits become floats",
    decode: (bytes) => cborX.decode(Buffer.from(bytes)),
    encode: (value) => Uint8Array.from(cborX.encode(value)),
    unclaimed: ["valid-utf8", "unique-keys", "tag-content", "enclosed-dcbor"],
  },
  {
    ...described("cborg"),
    profile: "cde",
    mode: "`strict`, `strictUtf8`, `rejectDuplicateMapKeys`, `useMaps`, `allowIndefinite: false`; `rfc8949EncodeOptions`",
    shortMode: "`rfc8949EncodeOptions`",
    differs: "a few tiny floats have 32 bits; it refuses bignums, and arrays or maps as keys",
    decode: (bytes) => cborg.decode(bytes, CBORG_STRICT),
    encode: (value) => cborg.encode(value, cborg.rfc8949EncodeOptions),
    unclaimed: ["shortest-float", "sorted-keys", "enclosed-dcbor"],
    unsupported: /tag not supported|simple values are not supported/,
    unwritable: /BigInt larger than allowable/,
  },
  ...(["cde", "dcbor"] as const).map(
    (profile): Peer => ({
      ...described("cbor2"),
      profile,
      mode: `\`${profile}: true\``,
      shortMode: `\`${profile}: true\``,
      differs:
        profile === "cde" ? "nowhere that we found" : "it writes integers below -2^63, which the profile refuses",
      decode: (bytes) => cbor2.decode(bytes, { [profile]: true }),
      encode: (value) => cbor2.encode(value, { [profile]: true }),
      unclaimed: profile === "cde" ? ["enclosed-dcbor"] : [],
      readsOtherwise: profile === "dcbor" ? ["preferred-bignum"] : [],
      stricter: /Expected Uint8Array|Tag always invalid/,
    }),
  ),
  {
    ...described("@blockchaincommons/dcbor"),
    profile: "dcbor",
    mode: "`decodeCbor` and `encodeCbor`",
    shortMode: "`encodeCbor`",
    differs: "it writes `undefined` as `null`; it writes integers below -2^63, as [`bc-dcbor`](profiles.md) does",
    decode: (bytes) => decodeCbor(bytes),
    encode: (value) => encodeCbor(value as never),
    unclaimed: ["tag-content"],
    readsOtherwise: ["preferred-bignum", "integer-range"],
    // Bignums have a call of their own.
    unwritable: /could not be represented/,
  },
];
