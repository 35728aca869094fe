export { TextError } from "@cbor-profiles/edn";
export { type CompileOptions, compile, type Schema, type ValidateOptions } from "./compile.js";
export type { Imports } from "./modules.js";
export type { SchemaFile } from "./syntax.js";
