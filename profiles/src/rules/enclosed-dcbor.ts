import { defineRule, type Profile, type Rule } from "@cbor-profiles/core";

const ENCLOSED_DCBOR = 201;

/**
 * Tag 201 declares its content to be dCBOR, whatever the outer profile. `dcbor` is a function because that profile
 * itself contains this rule.
 */
export function enclosing(dcbor: () => Profile): Rule<"enclosed-dcbor"> {
  return defineRule({
    id: "enclosed-dcbor",
    spec: "dCBOR §3",
    encloses: (tag) => (tag === ENCLOSED_DCBOR ? dcbor() : undefined),
  });
}
