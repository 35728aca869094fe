import type * as Main from "@cbor-profiles/cbor";
import type { Workload } from "./workloads.js";

export type Operation = "decode" | "encode" | "check";

/** A library as it is set up for one workload. It lacks what it cannot do right there. */
export interface Contender {
  encode(value: unknown): Uint8Array;
  decode?(bytes: Uint8Array): unknown;
  check?(bytes: Uint8Array): { ok: boolean };
  /** Makes its own kind of tagged value. */
  tag(tag: number, content: unknown): unknown;
  readonly lacksDatesAndSets?: boolean;
}

export interface Setting {
  /** The build of this library that is measured. */
  readonly ours: typeof Main;
  readonly workload: Pick<Workload, "name" | "group">;
  readonly hasOnlyTextKeys: boolean;
}

/** The libraries that check nothing. The faster of them on each workload is the baseline, and like is held against like. */
export function baselinesFor(name: string): string[] {
  return ["cbor-x", "json-pack"].map((library) => `${library}${name.endsWith(" views") ? " views" : ""}`);
}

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

type Library = (setting: Setting) => Promise<Contender | undefined>;

/** Real documents are seldom sorted, so the profiles that sort have no part in them. */
function sorting(make: (ours: typeof Main, workload: string) => Contender | undefined): Library {
  return async ({ ours, workload }) => (workload.group === "received" ? undefined : make(ours, workload.name));
}

/** The ways to call this library. One whose name ends in "views" returns views of shared memory, and any other copies. */
export const OUR_WAYS: Record<string, Library> = {
  cde: sorting((ours) => calling(ours, "cde", false)),
  "cde views": sorting((ours) => calling(ours, "cde", true)),
  general: async ({ ours }) => calling(ours, "general", false),
  "cde buffers": sorting((ours) => ({
    ...calling(ours, "cde", false),
    decode: (bytes) => ours.decode(bytes, { profile: "cde", bytes: "buffer" }),
  })),
  "general views": async ({ ours }) => calling(ours, "general", true),
  "dcbor views": sorting((ours) => withCheck(ours, "dcbor")),
  "own profile views": sorting((ours, workload) => OWN_PROFILES[workload] && withCheck(ours, OWN_PROFILES[workload])),
  "codec views": sorting((ours) => {
    const { encode, decode } = ours.createCodec({ profile: "cde", ...VIEWS });
    return { ...calling(ours, "cde", true), encode, decode };
  }),
  "tags views": sorting((ours) => {
    const tags = [{ tag: 9000, type: Unused, encode: () => 0, decode: () => new Unused() }];
    return {
      ...calling(ours, "cde", true),
      encode: (value) => ours.encode(value, { profile: "cde", pooled: true, tags }),
      decode: (bytes) => ours.decode(bytes, { profile: "cde", copy: false, tags }),
    };
  }),
};

function withCheck(ours: typeof Main, profile: Main.ProfileName): Contender {
  return { ...calling(ours, profile, true), check: calling(ours, profile, false).check };
}

/** A copy that owns its buffer, as our defaults give. */
const copied = (view: Uint8Array): Uint8Array => new Uint8Array(view);

async function cborX({ hasOnlyTextKeys }: Setting, copies: boolean): Promise<Contender> {
  const { Encoder, isNativeAccelerationEnabled, Tag } = await import("cbor-x");
  if (typeof process !== "undefined" && !isNativeAccelerationEnabled)
    throw new Error("cbor-x runs without its native add-on, which would flatter us");
  const codec = new Encoder({
    useRecords: false,
    tagUint8Array: false,
    mapsAsObjects: hasOnlyTextKeys,
    copyBuffers: copies,
  });
  return {
    encode: copies ? (value) => copied(codec.encode(value)) : (value) => codec.encode(value),
    decode: (bytes) => codec.decode(bytes),
    tag: (tag, content) => new Tag(content, tag),
  };
}

async function jsonPack({ hasOnlyTextKeys }: Setting, copies: boolean): Promise<Contender> {
  const { CborEncoder } = await import("@jsonjoy.com/json-pack/lib/cbor/CborEncoder.js");
  const { CborDecoder } = await import("@jsonjoy.com/json-pack/lib/cbor/CborDecoder.js");
  const { JsonPackExtension } = await import("@jsonjoy.com/json-pack/lib/JsonPackExtension.js");
  class CopyingDecoder extends CborDecoder {
    override readBin(minor: number): Uint8Array {
      return copied(super.readBin(minor));
    }
  }
  const [encoder, decoder] = [new CborEncoder(), copies ? new CopyingDecoder() : new CborDecoder()];
  return {
    encode: copies ? (value) => copied(encoder.encode(value)) : (value) => encoder.encode(value),
    // It turns every key into text.
    decode: hasOnlyTextKeys ? (bytes) => decoder.decode(bytes) : undefined,
    tag: (tag, content) => new JsonPackExtension(tag, content),
    lacksDatesAndSets: true,
  };
}

export const LIBRARIES: Record<string, Library> = {
  ...OUR_WAYS,
  "cbor-x": (setting) => cborX(setting, true),
  "cbor-x views": (setting) => cborX(setting, false),
  "json-pack": (setting) => jsonPack(setting, true),
  "json-pack views": (setting) => jsonPack(setting, false),
  async cbor2({ workload }) {
    if (workload.group === "received") return undefined;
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
