/** What the other workspace packages use. The published entries do not offer it. */

export { adviceOn } from "./advice.js";
export { UNDECLARED_STRING } from "./checking/embedded.js";
export { MAY_BE_CLAIMS } from "./checking/not-cose.js";
export { UNDECLARED_PAYLOAD } from "./checking/payload.js";
export { whereCoseLies } from "./checking/recognize.js";
export { COSE_TYPES } from "./checking/result.js";
export type { Find } from "./checking/search.js";
export { bareAuthenticatorData } from "./formats/authenticator-data.js";
export { memberNamed } from "./paths.js";
export { isAboutCose, missesProfile, overall, subjectOf } from "./summary.js";
export { type CoseSurvey, surveyCose } from "./survey.js";
export { type Authenticity, authenticityOf, overallOutcome, reasonFor } from "./verifying/diagnosis.js";
