export { decodeLegacyText, decodeText, encodingOf } from "./forms/decode-text.js";
export { isJsonDialect, JSON_DIALECTS, type JsonDialect, toLinkedJson } from "./forms/linked-json.js";
export {
  FORMATS,
  type Format,
  InputError,
  type InputOptions,
  isWellFormed,
  type Reading,
  type WrappedPart,
} from "./forms/reading.js";
export { readInput } from "./read-input.js";
export { readKey, readSecret, type SecretReading, WHICH_READING } from "./read-key.js";
export { Budget, compressionOf } from "./wrappers/compression.js";
