import { CborNode, defineRule, KeyNames, type Rule } from "@cbor-profiles/core";

const SET = 258;

/** No two members of a set are equal as keys are. */
export const uniqueMembers: Rule<"unique-members"> = /* @__PURE__ */ defineRule({
  id: "unique-members",
  spec: "CBOR tag 258",
  tag(tag, content) {
    if (tag !== SET || content.type !== "array") return undefined;
    const names = new KeyNames();
    const indexes = new Map<string, number>();
    for (const [index, member] of new CborNode(content.bytes, 0, content.end - content.start).members().entries()) {
      const name = names.of(member.source, member.start);
      if (indexes.has(name))
        return `member ${index} of this set, ${member}, equals member ${indexes.get(name)}; members must be unique`;
      indexes.set(name, index);
    }
    return undefined;
  },
});
