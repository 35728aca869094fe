/** What the other workspace packages use. The published entries do not offer it. */

export { isRealTime } from "./codecs/dates.js";
export { basics } from "./options/require-options.js";
export { VALID } from "./options/valid.js";
export { framesOf } from "./stream.js";
