/** What the other workspace packages use. The published entries do not offer it. */

export { checkMembers, holdsMembers } from "./check-members.js";
export { basics, checked, copyOfOptions, pipelineFor } from "./options/require-options.js";
export { VALID } from "./options/valid.js";
export { isInlineRecord, isReference } from "./references/tags.js";
export { framesOf } from "./streams/frames.js";
