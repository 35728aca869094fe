/** Damaged PEM and DER: each gives a `CborError`, and what Node reads as the same key is never called damaged. */

import { CborError } from "@cbor-profiles/cbor";
import { verifyCose } from "@cbor-profiles/cose";
import { fromEdn } from "@cbor-profiles/edn";
import { type Dice, mutate, pick } from "../generate.js";
import { hold } from "./invariants.js";

/** Made by `openssl`: a certificate on P-256, an Ed25519 key, and an RSA-PSS key of 512 bits with parameters. */
const SEEDS = [
  "MIIBbDCCAROgAwIBAgIULxhdkR/H8mGCjQO22q7pViM4OLQwCgYIKoZIzj0EAwIwDDEKMAgGA1UEAwwBYTAeFw0yNjEyMjQxNjA2MTNaFw0yNzAxMjMxNjA2MTNaMAwxCjAIBgNVBAMMAWEwWTATBgcqhkjOPQIBBggqhkjOPQMBBwNCAAQJFrwbf2y9TnuOeRLbO86LCzYTnbqGLMnuuXtrYyl+gCHKJkAjVSX61iCbAGsvmPnwkDaDpZX61vdzjvoEXm2fo1MwUTAdBgNVHQ4EFgQUFjLQUIoYsqIN/oYLryim1xroQHIwHwYDVR0jBBgwFoAUFjLQUIoYsqIN/oYLryim1xroQHIwDwYDVR0TAQH/BAUwAwEB/zAKBggqhkjOPQQDAgNHADBEAiAIDc+Ka92QgHSLG9bR0tqc7HNV/gqqOQ48iPE0bVkzewIgKbNVTC4nqAtkPXSu2sKs1Ni9hRBQsdMIhKPu2h0zAWM=",
  "MCowBQYDK2VwAyEA7rF7SQvavcK8j63EBaaY0RPSHovL+08xDnCbG1BInmg=",
  "MG0wHgYJKoZIhvcNAQEKMBGgDzANBglghkgBZQMEAgEFAANLADBIAkEAvDzraRSRFiicAME5pGT/N2dwBISVy/HUTAPLhSAJQ+vkuqLvadYvLz6K9CWuNf2+ecD0DxUn6lF523hcGqy2KQIDAQAB",
].map((digits) => new Uint8Array(Buffer.from(digits, "base64")));

const MESSAGES = [-7, -8, -37].map((alg) => fromEdn(`18([<<{1: ${alg}}>>, {}, '', h'${"5e".repeat(64)}'])`));

export function damagedKey(roll: Dice): Uint8Array {
  const seed = pick(roll, SEEDS);
  if (roll(4) > 0) return mutate(roll, seed);
  const pem = `-----BEGIN PUBLIC KEY-----\n${Buffer.from(seed).toString("base64")}\n-----END PUBLIC KEY-----\n`;
  return mutate(roll, new TextEncoder().encode(pem));
}

export async function holdForKey(key: Uint8Array, roll: Dice): Promise<void> {
  const error = await verifyCose(pick(roll, MESSAGES), key).catch((reason) => reason);
  if (!(error instanceof CborError)) throw error instanceof Error ? error : new Error("a made-up signature verifies");
  const isOfKey = error.message.startsWith("the key ");
  hold(isOfKey || error.message.startsWith("not genuine: "), "the fault is the key's, or the signature's");
  hold(isOfKey === (error.rule === "cose-key" && error.length === 0), "a fault of the key has no place in the message");
}
