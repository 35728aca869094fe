import { defineRule, formatFloat } from "@cbor-profiles/core";
import { isBinaryCid } from "./binary-cid.js";

const spec = "DAG-CBOR, Strictness";
const LINK = 42;

/** Every map key is text. */
export const textKeys = defineRule({
  id: "text-keys",
  spec,
  key: (key) => (key.type === "text" ? undefined : `key ${key} must be text`),
});

/** Every float takes 64 bits. */
export const float64Only = defineRule({
  id: "float64-only",
  spec,
  float: (value, width) =>
    width === 64 ? undefined : `${formatFloat(value)} is written in ${width} bits; it must take 64`,
});

/** No NaN, infinity or negative zero. */
export const finiteFloats = defineRule({
  id: "finite-floats",
  spec,
  float: (value) =>
    Number.isFinite(value) && !Object.is(value, -0)
      ? undefined
      : `${formatFloat(value)} is not allowed; a float must be finite and not -0.0`,
});

/** The only tag is a link. */
export const cidLinks = defineRule({
  id: "cid-links",
  spec,
  tag(tag, content) {
    if (tag !== LINK) return `tag ${tag} is not allowed; the only tag is 42`;
    const link = content.type === "bytes" ? content.payload : undefined;
    if (link?.[0] === 0 && isBinaryCid(link.subarray(1))) return undefined;
    return "tag 42 must hold a byte string of 00 and a binary CID";
  },
});
