import { assembleProfile, type Profile, type Rule } from "@cbor-profiles/core";
import { canonicalNan } from "../rules/canonical-nan.js";
import { definiteLength } from "../rules/definite-length.js";
import { enclosing } from "../rules/enclosed-dcbor.js";
import { integerRange } from "../rules/integer-range.js";
import { nfc } from "../rules/nfc.js";
import { numericReduction } from "../rules/numeric-reduction.js";
import { preferredBignum } from "../rules/preferred-bignum.js";
import { shortestArgument } from "../rules/shortest-argument.js";
import { shortestFloat } from "../rules/shortest-float.js";
import { simpleValues } from "../rules/simple-values.js";
import { sortedKeys } from "../rules/sorted-keys.js";
import { tagContent } from "../rules/tag-content.js";
import { uniqueKeyBytes, uniqueKeys } from "../rules/unique-keys.js";
import { validUtf8 } from "../rules/valid-utf8.js";
import { citing, withBcDcborNote } from "./rewording.js";

/** The ids of a profile's rules. */
export type IdsOf<Of extends Profile> = Of["rules"][number]["id"];

export type ValidityId = (typeof validity)[number]["id"];

const enclosedDcbor: Rule<"enclosed-dcbor"> = enclosing((): Profile => dcbor);

/** The rules that make an item valid (RFC 8949 §5.3). Encoding an item differently cannot fix a violation of them. */
export const validity: readonly Rule<"valid-utf8" | "unique-keys" | "tag-content">[] = [
  validUtf8,
  uniqueKeys,
  tagContent,
];

/** Any valid item. */
export const general: Profile<ValidityId | "enclosed-dcbor"> = assembleProfile({
  name: "general",
  rules: [...validity, enclosedDcbor],
});

/** RFC 8949 §4.1. */
export const preferred: Profile<IdsOf<typeof general> | "shortest-argument" | "shortest-float" | "preferred-bignum"> =
  assembleProfile({
    name: "preferred",
    extends: general,
    rules: [shortestArgument, shortestFloat, preferredBignum],
  });

/** CDE §2. */
export const basic: Profile<IdsOf<typeof preferred> | "definite-length"> = assembleProfile({
  name: "basic",
  extends: preferred,
  rules: [definiteLength],
});

/** CBOR Serialization (2025) §3. */
export const ordinary: Profile<IdsOf<typeof basic> | "canonical-nan"> = assembleProfile({
  name: "ordinary",
  extends: basic,
  rules: [canonicalNan],
  encoding: { nan: "canonical" },
});

/** CBOR Serialization (2025) §4. */
export const deterministic: Profile<IdsOf<typeof ordinary> | "sorted-keys"> = assembleProfile({
  name: "deterministic",
  extends: ordinary,
  rules: [sortedKeys],
  encoding: { keys: "bytewise" },
});

/** CDE §3. Unlike `deterministic`, it keeps NaN payloads. */
export const cde: Profile<IdsOf<typeof basic> | "sorted-keys"> = assembleProfile({
  name: "cde",
  extends: basic,
  rules: [sortedKeys],
  encoding: { keys: "bytewise" },
});

/** dCBOR §2. */
export const dcbor: Profile<
  IdsOf<typeof deterministic> | "numeric-reduction" | "integer-range" | "simple-values" | "nfc"
> = assembleProfile({
  name: "dcbor",
  extends: deterministic,
  rules: [
    ...citing("dCBOR §2.5", canonicalNan),
    withBcDcborNote(preferredBignum),
    numericReduction,
    withBcDcborNote(integerRange),
    simpleValues,
    nfc,
  ],
  encoding: { numbers: "reduce", text: "nfc" },
});

/**
 * dCBOR as the Blockchain Commons libraries read its "Limiting Principles". The whole document is dCBOR, so tag 201
 * needs no rule.
 */
export const bcDcbor: typeof dcbor = assembleProfile({
  name: "bc-dcbor",
  extends: dcbor,
  without: ["preferred-bignum", "integer-range", "enclosed-dcbor"],
  rules: [uniqueKeyBytes("dCBOR §2.4")],
  encoding: { bignums: "tags" },
});

/** CBOR::Core §2.2. */
export const cborCore: typeof cde = assembleProfile({
  name: "cbor-core",
  extends: cde,
  without: ["enclosed-dcbor"],
  rules: [uniqueKeyBytes("CBOR::Core §2.2")],
});
