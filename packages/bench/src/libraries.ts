import type * as Main from "@cbor-profiles/cbor";

export type Operation = "decode" | "encode" | "check";

/** A library as it is set up for one workload. It lacks what it cannot do right there. */
export interface Contender {
  encode?(value: unknown): Uint8Array;
  decode?(bytes: Uint8Array): unknown;
  check?(bytes: Uint8Array): { ok: boolean };
  /** Makes its own kind of tagged value. */
  tag(tag: number, content: unknown): unknown;
  readonly lacksDatesAndSets?: boolean;
}

export interface Setting {
  /** The build of this library that is measured. */
  readonly ours: typeof Main;
  readonly workload: string;
  readonly hasOnlyTextKeys: boolean;
}

/** The libraries that check nothing. The faster of them on each workload is the baseline. */
export const BASELINES = ["cbor-x", "json-pack"];

const VIEWS = { copy: false, pooled: true };
const OWN_PROFILES: Record<string, Main.ProfileName> = { webauthn: "ctap2", atproto: "dag-cbor" };

class Unused {}

/** The options are written anew for each call, as most programs do. */
function calling({ check, decode, encode, Tag }: typeof Main, profile: Main.ProfileName, hasViews: boolean): Contender {
  return {
    encode: hasViews ? (value) => encode(value, { profile, pooled: true }) : (value) => encode(value, { profile }),
    decode: hasViews ? (bytes) => decode(bytes, { profile, copy: false }) : (bytes) => decode(bytes, { profile }),
    check: hasViews ? undefined : (bytes) => check(bytes, { profile }),
    tag: (tag, content) => new Tag(tag, content),
  };
}

export const LIBRARIES: Record<string, (setting: Setting) => Promise<Contender | undefined>> = {
  cde: async ({ ours }) => calling(ours, "cde", false),
  "cde views": async ({ ours }) => calling(ours, "cde", true),
  "dcbor views": async ({ ours }) => calling(ours, "dcbor", true),
  "own profile views": async ({ ours, workload }) =>
    OWN_PROFILES[workload] && calling(ours, OWN_PROFILES[workload], true),
  async "codec views"({ ours }) {
    const { encode, decode } = ours.createCodec({ profile: "cde", ...VIEWS });
    return { ...calling(ours, "cde", true), encode, decode };
  },
  async "tags views"({ ours }) {
    const tags = [{ tag: 9000, type: Unused, encode: () => 0, decode: () => new Unused() }];
    return {
      ...calling(ours, "cde", true),
      encode: (value) => ours.encode(value, { profile: "cde", pooled: true, tags }),
      decode: (bytes) => ours.decode(bytes, { profile: "cde", copy: false, tags }),
    };
  },
  /** Its process is given another checkout's build. */
  release: async ({ ours }) => calling(ours, "cde", false),

  async "cbor-x"({ hasOnlyTextKeys }) {
    const { Encoder, isNativeAccelerationEnabled, Tag } = await import("cbor-x");
    if (typeof process !== "undefined" && !isNativeAccelerationEnabled)
      throw new Error("cbor-x runs without its native add-on, which would flatter us");
    const codec = new Encoder({ useRecords: false, tagUint8Array: false, mapsAsObjects: hasOnlyTextKeys });
    return {
      encode: (value) => codec.encode(value),
      decode: (bytes) => codec.decode(bytes),
      tag: (tag, content) => new Tag(content, tag),
    };
  },
  async "json-pack"({ hasOnlyTextKeys }) {
    const { CborEncoder } = await import("@jsonjoy.com/json-pack/lib/cbor/CborEncoder.js");
    const { CborDecoder } = await import("@jsonjoy.com/json-pack/lib/cbor/CborDecoder.js");
    const { JsonPackExtension } = await import("@jsonjoy.com/json-pack/lib/JsonPackExtension.js");
    const [encoder, decoder] = [new CborEncoder(), new CborDecoder()];
    return {
      encode: (value) => encoder.encode(value),
      // It turns every key into text.
      decode: hasOnlyTextKeys ? (bytes) => decoder.decode(bytes) : undefined,
      tag: (tag, content) => new JsonPackExtension(tag, content),
      lacksDatesAndSets: true,
    };
  },
  async cbor2() {
    const { decode, encode, Tag } = await import("cbor2");
    return {
      encode: (value) => encode(value, { cde: true }),
      // From a `Buffer` it would give `Buffer`s, which it writes as objects.
      decode: ({ buffer, byteOffset, length }) =>
        decode(new Uint8Array(buffer, byteOffset, length), { cde: true, ignoreGlobalTags: true }),
      tag: (tag, content) => new Tag(tag, content),
    };
  },
};
