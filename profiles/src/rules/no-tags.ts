import { defineRule, type Rule } from "@cbor-profiles/core";

/** No item is tagged. */
export const noTags: Rule<"no-tags"> = defineRule({
  id: "no-tags",
  spec: "CTAP2 canonical CBOR",
  tag: (tag) => `tag ${tag} is not allowed; items must be untagged`,
});
