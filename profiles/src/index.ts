export { comparedProfiles, type ProfileName, profiles, profilesByName } from "./all-profiles.js";
export { type RuleId, rules } from "./all-rules.js";
export { validity } from "./profiles/serializations.js";
export { isCid, isLink, LINK, linkTo } from "./rules/links.js";
