import { defineRule, type Rule } from "@cbor-profiles/core";

/** No two keys of a map are equal by value. */
export const uniqueKeys: Rule<"unique-keys"> = defineRule({
  id: "unique-keys",
  spec: "RFC 8949 §5.6",
  refusesRepeats: true,
  duplicateKey: (key) => `key ${key} equals an earlier key; keys must be unique, except under the profile well-formed`,
});

/** No two keys of a map have the same bytes. */
export function uniqueKeyBytes(spec: string): Rule<"unique-keys"> {
  return defineRule({ ...uniqueKeys, spec, comparesBytes: true });
}
