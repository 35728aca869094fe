import { assembleProfile, type Profile } from "@cbor-profiles/core";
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
export const profiles: Readonly<{
  general: typeof general;
  preferred: typeof preferred;
  basic: typeof basic;
  ordinary: typeof ordinary;
  "preferred-plus": typeof ordinary;
  deterministic: typeof deterministic;
  cde: typeof cde;
  dcbor: typeof dcbor;
  "length-first": typeof lengthFirst;
  ctap2: typeof ctap2;
  "dag-cbor": typeof dagCbor;
  drisl: typeof drisl;
  "cbor-core": typeof cborCore;
  "bc-dcbor": typeof bcDcbor;
  "well-formed": Profile<never>;
}> = Object.freeze({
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
  "well-formed": assembleProfile({ name: "well-formed" }),
});

function distinctWithRules(): readonly Profile[] {
  return Object.freeze([...new Set<Profile>(Object.values(profiles))].filter(({ rules }) => rules.length > 0));
}

/** The profiles that `compare` shows. Aliases and `well-formed`, which has no rules, are left out. */
export const comparedProfiles: readonly Profile[] = /* @__PURE__ */ distinctWithRules();

/** Looks a profile up by name. An alias has its own copy, so that errors use the name that was asked for. */
export const profilesByName: Readonly<Record<string, Profile>> = {
  ...profiles,
  "preferred-plus": assembleProfile({ name: "preferred-plus", extends: ordinary }),
};

/** The name of a built-in profile. */
export type ProfileName = keyof typeof profiles;
