import { assembleProfile, type Profile } from "@cbor-profiles/core";
import { validity } from "@cbor-profiles/profiles";
/** The rules that make an item valid, and no other. */
export const VALID: Profile = /* @__PURE__ */ assembleProfile({ name: "valid", rules: validity });
