export { TextError } from "@cbor-profiles/edn";
export { compile, type Schema } from "./compile.js";
export type { CompileOptions } from "./compiled.js";
export type { ValidateResult } from "./matching/validate.js";
export type { Imports } from "./schema/modules.js";
export type { SchemaFile } from "./schema/syntax.js";
export type { NamedOptions, ValidateOptions } from "./values/options.js";
export type { SchemaWarning } from "./warnings.js";
