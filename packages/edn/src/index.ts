export { type AnnotateOptions, annotate } from "./annotate.js";
export { type FromEdnOptions, fromEdn } from "./from-edn.js";
export { TextError } from "./text-error.js";
export { type ToEdnOptions, toEdn } from "./to-edn.js";
export { type ToJsonOptions, toJson } from "./to-json.js";
