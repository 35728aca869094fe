import { defineRule } from "@cbor-profiles/core";

/** No item is tagged. */
export const noTags = defineRule({
  id: "no-tags",
  spec: "CTAP2 canonical CBOR",
  tag: (tag) => `tag ${tag} is not allowed; items must be untagged`,
});
