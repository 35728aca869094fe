export { type CoseOptions, type CwtOptions, checkCose, checkCwt } from "./check-cose.js";
export { integerNumericDate } from "./checking/claims.js";
export type { CoseResult, CoseType, CoseViolation, FoundCose, Layer, NotExamined } from "./checking/result.js";
export { type FindOptions, findCose } from "./find-cose.js";
export type { KeyLookup, KeyOrKeySet, VerifyingKeyLike, WebCryptoKey } from "./keys/key-forms.js";
export { fromJwk, type Jwk, toJwk } from "./reading/jwk.js";
export type { CoseHeaders, CoseMessage, CoseRecipient, CoseSigner } from "./reading/message.js";
export { type ReadOptions, readCose } from "./reading/read-cose.js";
export {
  type CountersignatureOptions,
  encryptionAad,
  type StructureOptions,
  toBeCountersigned,
  toBeMaced,
  toBeSigned,
} from "./reading/structures.js";
export { thumbprint } from "./thumbprint.js";
export type { VerifyOptions } from "./verifying/signatures.js";
export { verifyCose } from "./verifying/verify-cose.js";
