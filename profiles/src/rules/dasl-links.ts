import { defineRule, type Rule } from "@cbor-profiles/core";
import { holdsBytes } from "./byte-strings.js";
import { cidLinks } from "./dag-cbor.js";

/** The byte 00, version 1, raw or DRISL content, and a SHA-256 of 32 bytes. */
function isDaslLink(bytes: Uint8Array, from: number, to: number): boolean {
  const isKnownCodec = bytes[from + 2] === 0x55 || bytes[from + 2] === 0x71;
  return (
    to - from === 37 && bytes[from + 1] === 1 && isKnownCodec && bytes[from + 3] === 0x12 && bytes[from + 4] === 32
  );
}

/** The only tag is a link, to a DASL CID. */
export const daslLinks: Rule<"cid-links"> = defineRule({
  ...cidLinks,
  spec: "DRISL, Format; DASL CIDs",
  tag: (tag, content) =>
    cidLinks.tag?.(tag, content) ??
    (holdsBytes(content, isDaslLink)
      ? undefined
      : "this CID must be of version 1, raw or DRISL, with a SHA-256 digest"),
});
