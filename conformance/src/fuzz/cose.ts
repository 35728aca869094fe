import { CborError } from "@cbor-profiles/cbor";
import {
  type CoseResult,
  checkCose,
  checkCwt,
  encryptionAad,
  findCose,
  fromJwk,
  readCose,
  thumbprint,
  toBeCountersigned,
  toBeMaced,
  toBeSigned,
  toJwk,
} from "@cbor-profiles/cose";
import { type Dice, pick } from "../generate.js";
import { PROFILE_NAMES } from "../reference-rules.js";
import { hold, holdInside, outcomeOf } from "./invariants.js";

function holdResult({ ok, valid, violations, warnings }: CoseResult, bytes: Uint8Array): void {
  holdInside(violations, bytes);
  holdInside(warnings, bytes);
  hold(ok === (violations.length === 0) && (valid || !ok), "the verdicts agree with the findings");
}

export async function holdForCose(bytes: Uint8Array, roll: Dice): Promise<void> {
  const plain = checkCose(bytes);
  holdResult(plain, bytes);
  holdResult(checkCose(bytes, { payload: roll(2) === 0 }), bytes);
  holdResult(checkCwt(bytes, { profile: pick(roll, PROFILE_NAMES) }), bytes);
  hold(
    checkCose(bytes, { profile: pick(roll, PROFILE_NAMES), maxViolations: 1 }).valid === plain.valid,
    "valid does not depend on the profile",
  );

  const finds = outcomeOf(() => findCose(bytes));
  for (const [index, found] of (finds instanceof CborError ? [] : finds).entries()) {
    holdResult(found, bytes);
    hold(index === 0 || (finds as (typeof found)[])[index - 1].offset < found.offset, "finds are in offset order");
    hold(bytes[found.offset] === found.bytes[0], "a find begins at its offset");
    if (found.offset === 0)
      hold(found.valid === plain.valid && found.ok === plain.ok, "findCose agrees with checkCose");
  }

  const message = outcomeOf(() => readCose(bytes));
  hold(message instanceof CborError || plain.valid, "only a valid message is read");
  if (plain.valid && plain.type && !plain.type.startsWith("key"))
    hold(!(message instanceof CborError), "a valid message is read");
  const jwk = outcomeOf(() => toJwk(bytes));
  if (!(jwk instanceof CborError))
    hold(JSON.stringify(toJwk(fromJwk(jwk))) === JSON.stringify(jwk), "a JWK reads back");

  try {
    await pick(roll, [toBeSigned, toBeMaced, encryptionAad, toBeCountersigned, thumbprint])(bytes);
  } catch (error) {
    if (!(error instanceof CborError || /detached|no countersignature|^index must/.test((error as Error).message)))
      throw error;
  }
}
