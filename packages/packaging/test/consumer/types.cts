import { check, encode } from "cbor-profiles";
import { compile } from "cbor-profiles/cddl";

export const ok: boolean = check(encode(1), { profile: "cde" }).ok && compile("a = int").validate(encode(1)).ok;
