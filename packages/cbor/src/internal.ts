/** What the other workspace packages use. The published entries do not offer it. */

export { basics, copyOfOptions } from "./options/require-options.js";
export { VALID } from "./options/valid.js";
export { framesOf } from "./streams/frames.js";
