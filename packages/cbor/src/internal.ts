/** What the other workspace packages use. The published entries do not offer it. */

export { comparedProfiles, LINK } from "@cbor-profiles/profiles";
export { checkUnopened } from "./check.js";
export { checkMembers, holdsMembers } from "./check-members.js";
export { STRINGS_STAY } from "./convert.js";
export { decodeAll } from "./decode.js";
export { diffOpening } from "./diff.js";
export { sequenceOf } from "./encode.js";
export { ALPHABETS, fromBase64, fromDigits, toBase64, unpadded } from "./formats/base64.js";
export { isBignum } from "./formats/bignum.js";
export { isRealTime } from "./formats/date-text.js";
export { pipelineFor, VALID } from "./options/profile-lookup.js";
export { decodeSettings, encodeSettings, resolveLimits } from "./options/settings.js";
export { copyOfOptions, refuseEmbeddedAll, requireOneItem, validateOptions } from "./options/validate-options.js";
export { isInlineRecord, isReference } from "./references/tags.js";
export { checkResultOf, requireConforming, violationOf, withinLimits } from "./reporting/results.js";
export { framesOf } from "./streams/frames.js";
