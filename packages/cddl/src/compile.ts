import type { BytesLike, DecodeOptions, EncodeOptions, OwnedBytes } from "@cbor-profiles/cbor";
import { validateOptions } from "@cbor-profiles/cbor/internal";
import { DEFAULT_MAX_DEPTH, guarded, toBytes, wrongArgument } from "@cbor-profiles/core";
import { Compiled, type CompileOptions } from "./compiled.js";
import { cborOfJson, inJsonText } from "./matching/json-text.js";
import { type ValidateResult, withFeatures } from "./matching/validate.js";
import type { SchemaFile } from "./schema/syntax.js";
import { decodeWithSchema } from "./values/decode.js";
import { encodeWithSchema } from "./values/encode.js";
import type { NamedOptions, ValidateOptions } from "./values/options.js";
import type { SchemaWarning } from "./warnings.js";
/** A compiled schema. */
export interface Schema {
  /** The names of its rules, in the order of writing and without the prelude. */
  readonly rules: readonly string[];
  /** What `compile` found that is allowed, but will not work or was not meant. */
  readonly warnings: readonly SchemaWarning[];
  /**
   * Checks one item against the profile and the schema. A mismatch is one violation with the rule id `cddl`, at the
   * deepest place that failed; a profile operator reports that profile's own violations. Never throws for bad bytes.
   * @throws TextError where validation reaches a fault in the schema, or an operator that is not supported.
   */
  validate(bytes: BytesLike, options?: ValidateOptions): ValidateResult;
  /** As `validate`, for JSON text, which has one kind of number (RFC 8610 appendix E). Offsets count in the text. */
  validateJson(text: string, options?: Omit<ValidateOptions, "profile">): ValidateResult;
  /**
   * As the main `decode`, for an item that matches.
   * @throws CborError with the first violation of the profile or the schema.
   */
  decode<Value = unknown>(bytes: BytesLike, options?: DecodeOptions & ValidateOptions & NamedOptions): Value;
  /** The same without `named`. */
  decode<Value = unknown>(bytes: BytesLike, options?: DecodeOptions & ValidateOptions): Value;
  /**
   * As the main `encode`, for a value that matches. Where the default form of a value does not, the schema chooses
   * another: a float for a whole number, for example, or a date string for a `Date`.
   * @throws CborError with the first violation of the profile or the schema.
   */
  encode<Value = unknown>(value: Value, options?: EncodeOptions & ValidateOptions & NamedOptions): OwnedBytes;
  /** The same for a value of any type. */
  encode(value: unknown, options?: EncodeOptions & ValidateOptions): OwnedBytes;
  /** A TypeScript module with a type for each rule, which describes what `decode` gives by default. */
  toTypeScript(): string;
  /** The same for what `decode` gives with these options. */
  toTypeScript(options?: NamedOptions): string;
}

/**
 * Compiles CDDL (RFC 8610, RFC 9682). Several files form one schema.
 * @param text The CDDL, as one string or as several named files.
 * @param options The modules that it may import, and how strictly to read it.
 * @throws TextError with line, column and cause, for a fault in the schema.
 * @example
 * compile("point = {x: int, y: int}").decode(bytes);
 */
export const compile: (text: string | readonly SchemaFile[], options?: CompileOptions) => Schema =
  /* @__PURE__ */ guarded(function compile(text: string | readonly SchemaFile[], options: CompileOptions = {}): Schema {
    const compiled = new Compiled(text, options);
    const { definitions } = compiled;
    const calls: Omit<Schema, "rules" | "warnings"> = {
      validate: (bytes, own) => compiled.validate(toBytes(bytes), own),
      validateJson(json, own = {}) {
        if (typeof json !== "string") wrongArgument("the JSON", "a string", json);
        const { rule, maxDepth = DEFAULT_MAX_DEPTH } = validateOptions(own, ["rule"]);
        // An unknown rule is the caller's mistake, so it throws even if the text is not JSON.
        compiled.taskFor(rule);
        const bytes = cborOfJson(json, maxDepth);
        if ("rule" in bytes) return withFeatures({ result: { ok: false, violations: [bytes] } }, definitions);
        const result = compiled.validate(bytes, { rule, maxDepth }, { isJson: true });
        return Object.assign(result, { violations: inJsonText(result.violations, bytes, json) });
      },
      decode: <Value>(bytes: BytesLike, own = {}) => decodeWithSchema(compiled, toBytes(bytes), own) as Value,
      encode: (value: unknown, own = {}) => encodeWithSchema(compiled, value, own),
      toTypeScript: (own?: NamedOptions) => compiled.toTypeScript(own),
    };
    const guardedCalls = Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, guarded(call)]));
    return Object.freeze({ rules: compiled.rules, warnings: compiled.warnings, ...(guardedCalls as typeof calls) });
  });
