import { defineRule } from "@cbor-profiles/core";
import { cidLinks } from "./dag-cbor.js";

/** The byte 00, version 1, raw or DRISL content, and a SHA-256 of 32 bytes. */
function isDaslLink(link: Uint8Array): boolean {
  return (
    link.length === 37 && link[1] === 1 && (link[2] === 0x55 || link[2] === 0x71) && link[3] === 0x12 && link[4] === 32
  );
}

/** The only tag is a link, to a DASL CID. */
export const daslLinks = defineRule({
  ...cidLinks,
  spec: "DRISL, Format; DASL CIDs",
  tag: (tag, content) =>
    cidLinks.tag?.(tag, content) ??
    (isDaslLink(content.payload as Uint8Array)
      ? undefined
      : "this CID must be of version 1, raw or DRISL, with a SHA-256 digest"),
});
