import { CborError, convert } from "@cbor-profiles/cbor";
import { MAP } from "@cbor-profiles/core";
import { type CoseOptions, checkCose, checkCwt } from "./check-cose.js";
import type { Find } from "./checking/search.js";

/** Says how to correct a message that is valid but violates its profile. It tries re-encoding before recommending it. */
export function adviceOn({ found, isCwt, isEnclosed }: Find, options: CoseOptions): string | undefined {
  const { ok, valid, type, bytes, violations } = found;
  if (ok || !valid) return undefined;
  if (violations.some(({ layer }) => layer !== "envelope"))
    return "Signed bytes are at fault: the issuer must correct them and sign again.";
  if (isEnclosed)
    return "These bytes lie inside another document, which may hash or sign them: only its author can change them.";
  const isSigned = type !== "key" && type !== "key-set" && bytes[0] >> 5 !== MAP;
  try {
    const converted = convert(bytes, { profile: options.profile, maxDepth: options.maxDepth });
    const [left] = (isCwt ? checkCwt : checkCose)(converted, { ...options, type }).violations;
    if (left) return `No signed bytes are at fault, but re-encoding does not correct ${left.rule}.`;
    return isSigned
      ? "Only the envelope is at fault: re-encoding corrects it, and signatures still hold."
      : "Re-encoding corrects it.";
  } catch (error) {
    if (!(error instanceof CborError)) throw error;
    return `Re-encoding cannot correct it: ${error.profile} has no form for it (${error.rule}).`;
  }
}
