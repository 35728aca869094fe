import { defineRule, formatFloat, type Rule, Tag } from "@cbor-profiles/core";
import { holdsBytes } from "./byte-strings.js";
import { isCid, isLink, LINK, linkTo } from "./links.js";

export const DAG_CBOR = "DAG-CBOR, Strictness";

/** Every map key is text. */
export const textKeys: Rule<"text-keys"> = defineRule({
  id: "text-keys",
  spec: DAG_CBOR,
  acceptsAscending: ["text"],
  key: (key) => (key.type === "text" ? undefined : `key ${key} must be text`),
});

/** Every float takes 64 bits. */
export const float64Only: Rule<"float64-only"> = defineRule({
  id: "float64-only",
  spec: DAG_CBOR,
  float: (value, width) =>
    width === 64 ? undefined : `${formatFloat(value)} is written in ${width} bits; it must take 64`,
});

/** No NaN, infinity or negative zero. */
export const finiteFloats: Rule<"finite-floats"> = defineRule({
  id: "finite-floats",
  spec: DAG_CBOR,
  float: (value) =>
    Number.isFinite(value) && !Object.is(value, -0)
      ? undefined
      : `${formatFloat(value)} is not allowed; a float must be finite and not -0.0`,
});

/** The only tag is a link, and a CID is written as one. */
export const cidLinks: Rule<"cid-links"> = defineRule({
  id: "cid-links",
  spec: DAG_CBOR,
  tag(tag, content) {
    if (tag !== LINK) return `tag ${tag} is not allowed; the only tag is 42`;
    return holdsBytes(content, isLink) ? undefined : "tag 42 must hold a byte string of 00 and a binary CID";
  },
  tagFor: (value) => (isCid(value) ? new Tag(LINK, linkTo(value)) : undefined),
});
