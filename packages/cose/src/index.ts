export { type CoseOptions, type CwtOptions, checkCose, checkCwt } from "./check-cose.js";
export { integerNumericDate } from "./claims.js";
export type { CoseResult, CoseType, CoseViolation, Layer, NotExamined } from "./result.js";
export {
  type CountersignatureOptions,
  encryptionAad,
  type StructureOptions,
  toBeCountersigned,
  toBeMaced,
  toBeSigned,
} from "./structures.js";
export { thumbprint } from "./thumbprint.js";
