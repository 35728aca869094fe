export { TextError } from "@cbor-profiles/edn";
export { compile, type Schema } from "./compile.js";
export type { CompileOptions, NamedOptions, ValidateOptions } from "./compiled.js";
export type { Imports } from "./schema/modules.js";
export type { SchemaFile } from "./schema/syntax.js";
export type { ValidateResult } from "./validate.js";
export type { SchemaWarning } from "./warnings.js";
