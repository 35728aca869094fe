/** What the other workspace packages use. The published entries do not offer it. */

export { examine } from "./check-cose.js";
export { adviceOn, outwardKind } from "./outward.js";
export { COSE_TYPES } from "./result.js";
