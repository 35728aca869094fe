import { ctap2, dagCbor, drisl, lengthFirst } from "./profiles/protocols.js";
import {
  basic,
  bcDcbor,
  cborCore,
  cde,
  dcbor,
  deterministic,
  general,
  ordinary,
  preferred,
} from "./profiles/serializations.js";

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
  drisl,
  "cbor-core": cborCore,
  "bc-dcbor": bcDcbor,
});

/** The name of a built-in profile. */
export type ProfileName = keyof typeof profiles;
