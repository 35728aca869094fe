export { type CoseOptions, type CwtOptions, checkCose, checkCwt } from "./check-cose.js";
export { integerNumericDate } from "./checking/claims.js";
export type { CoseResult, CoseType, CoseViolation, FoundCose, Layer, NotExamined } from "./checking/result.js";
export { type FindOptions, findCose } from "./find-cose.js";
export { fromJwk, type Jwk, toJwk } from "./jwk.js";
export {
  type CoseHeaders,
  type CoseMessage,
  type CoseRecipient,
  type CoseSigner,
  type ReadOptions,
  readCose,
} from "./read-cose.js";
export {
  type CountersignatureOptions,
  encryptionAad,
  type StructureOptions,
  toBeCountersigned,
  toBeMaced,
  toBeSigned,
} from "./structures.js";
export { thumbprint } from "./thumbprint.js";
