import { defineRule, type ItemType, type Rule } from "@cbor-profiles/core";

/** By tag number: a date string, an epoch date, and the two bignums. */
const CONTENT_TYPES: readonly (readonly ItemType[])[] = [["text"], ["integer", "float"], ["bytes"], ["bytes"]];

/** Tags 0 to 3 hold the type of item that their definitions name. */
export const tagContent: Rule<"tag-content"> = defineRule({
  id: "tag-content",
  spec: "RFC 8949 §5.3.2",
  lastTag: 3,
  tag(tag, content) {
    if (tag > 3) return undefined;
    const allowed = CONTENT_TYPES[Number(tag)];
    if (allowed.includes(content.type)) return undefined;
    return `the content of tag ${tag} must be of type ${allowed.join(" or ")}, not ${content.type}`;
  },
});
