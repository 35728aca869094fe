import { assembleProfile, type Profile } from "@cbor-profiles/core";
import { cidLinks, DAG_CBOR, finiteFloats, float64Only, textKeys } from "../rules/dag-cbor.js";
import { daslLinks } from "../rules/dasl-links.js";
import { definiteLength } from "../rules/definite-length.js";
import { noTags } from "../rules/no-tags.js";
import { shortestArgument } from "../rules/shortest-argument.js";
import { simpleValues } from "../rules/simple-values.js";
import { compareByMajorType, keysSortedByLength, keysSortedByMajorType, sortedKeys } from "../rules/sorted-keys.js";
import { citing } from "./rewording.js";
import { deterministic, type ValidityId, validity } from "./serializations.js";

/** RFC 8949 §4.2.3: the "canonical" CBOR of RFC 7049. */
export const lengthFirst: typeof deterministic = assembleProfile({
  name: "length-first",
  extends: deterministic,
  rules: [keysSortedByLength],
  encoding: { keys: "length-first" },
});

/** The messages of FIDO authenticators. */
export const ctap2: Profile<ValidityId | "shortest-argument" | "definite-length" | "sorted-keys" | "no-tags"> =
  assembleProfile({
    name: "ctap2",
    rules: [
      ...validity,
      ...citing("CTAP2 canonical CBOR", shortestArgument, definiteLength),
      keysSortedByMajorType,
      noTags,
    ],
    encoding: { keys: compareByMajorType },
  });

/** IPLD blocks. For text keys with shortest heads, bytewise order is the length-first order that it asks for. */
export const dagCbor: Profile<
  | ValidityId
  | "shortest-argument"
  | "definite-length"
  | "sorted-keys"
  | "text-keys"
  | "finite-floats"
  | "float64-only"
  | "simple-values"
  | "cid-links"
> = assembleProfile({
  name: "dag-cbor",
  rules: [
    ...validity,
    ...citing(DAG_CBOR, shortestArgument, definiteLength),
    textKeys,
    ...citing(DAG_CBOR, sortedKeys),
    finiteFloats,
    float64Only,
    ...citing(DAG_CBOR, simpleValues),
    cidLinks,
  ],
  encoding: { keys: "bytewise", floats: "float64" },
});

/** The AT Protocol's records: DAG-CBOR with DASL's links alone. */
export const drisl: typeof dagCbor = assembleProfile({ name: "drisl", extends: dagCbor, rules: [daslLinks] });
