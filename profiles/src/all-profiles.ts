import { ctap2, dagCbor, lengthFirst } from "./profiles/protocols.js";
import { basic, cde, dcbor, deterministic, general, ordinary, preferred } from "./profiles/serializations.js";

/** The built-in profiles by name. */
export const profiles = Object.freeze({
  general,
  preferred,
  basic,
  ordinary,
  "preferred-plus": ordinary,
  deterministic,
  cde,
  dcbor,
  "length-first": lengthFirst,
  ctap2,
  "dag-cbor": dagCbor,
});

/** The name of a built-in profile. */
export type ProfileName = keyof typeof profiles;
