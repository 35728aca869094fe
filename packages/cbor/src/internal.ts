/** What the other workspace packages use. The published entries do not offer it. */

export { comparedProfiles, LINK } from "@cbor-profiles/profiles";
export { checkUnopened } from "./check.js";
export { checkMembers, holdsMembers } from "./check-members.js";
export { STRINGS_STAY } from "./convert.js";
export { readAll } from "./decode.js";
export { diffOpening } from "./diff.js";
export { sequenceOf } from "./encode.js";
export { ALPHABETS, fromBase64, fromDigits, toBase64, unpadded } from "./formats/base64.js";
export { isRealTime } from "./formats/date-text.js";
export {
  basics,
  checked,
  copyOfOptions,
  pipelineFor,
  refuseGuessing,
  requireOneItem,
} from "./options/require-options.js";
export { readSettings, writeSettings } from "./options/settings.js";
export { VALID } from "./options/valid.js";
export { isInlineRecord, isReference } from "./references/tags.js";
export { framesOf } from "./streams/frames.js";
