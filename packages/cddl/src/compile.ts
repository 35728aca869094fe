import {
  type BytesLike,
  CborError,
  type DecodeOptions,
  decode,
  type EncodeOptions,
  encode,
  type Options,
  type OwnedBytes,
} from "@cbor-profiles/cbor";
import { checked, copyOfOptions, pipelineFor } from "@cbor-profiles/cbor/internal";
import { DEFAULT_MAX_DEPTH, guarded, toBytes, wrongArgument } from "@cbor-profiles/core";
import { Compiled, type CompileOptions, type ValidateOptions } from "./compiled.js";
import { cborOfJson, inJsonText } from "./matching/json-text.js";
import type { SchemaFile } from "./schema/syntax.js";
import { type ValidateResult, withFeatures } from "./validate.js";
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
  decode<Value = unknown>(bytes: BytesLike, options?: DecodeOptions & ValidateOptions): Value;
  /**
   * As the main `encode`, for a value whose bytes match.
   * @throws CborError with the first violation of the profile or the schema.
   */
  encode(value: unknown, options?: EncodeOptions & ValidateOptions): OwnedBytes;
  /** A TypeScript module with a type for each rule, which describes what `decode` gives by default. */
  toTypeScript(): string;
}

/**
 * Compiles CDDL (RFC 8610, RFC 9682). Several files form one schema.
 * @throws TextError with line, column and cause, for a fault in the schema.
 */
export const compile = /* @__PURE__ */ guarded(function compile(
  text: string | readonly SchemaFile[],
  options: CompileOptions = {},
): Schema {
  const compiled = new Compiled(text, options);
  const { definitions } = compiled;
  const requireMatch = (bytes: Uint8Array, rule: string | undefined, { profile, maxDepth }: Options): void => {
    const [violation] = compiled.validate(bytes, { rule, profile, maxDepth }).violations;
    if (violation)
      throw new CborError(
        violation,
        violation.rule === "cddl" ? (rule ?? compiled.rules[0]) : pipelineFor(profile).profile.name,
      );
  };
  const calls: Omit<Schema, "rules" | "warnings"> = {
    validate: (bytes, own) => compiled.validate(toBytes(bytes), own),
    validateJson(json, own = {}) {
      if (typeof json !== "string") wrongArgument("the JSON", "a string", json);
      const { rule, maxDepth = DEFAULT_MAX_DEPTH } = checked(own, ["rule"]);
      const bytes = cborOfJson(json, maxDepth);
      if ("rule" in bytes) return withFeatures({ ok: false, violations: [bytes] }, undefined, definitions);
      const result = compiled.validate(bytes, { rule, maxDepth }, { isJson: true });
      return Object.assign(result, { violations: inJsonText(result.violations, bytes, json) });
    },
    decode(bytes, own = {}) {
      const { rule, ...common } = copyOfOptions(own, ["rule"]);
      requireMatch(toBytes(bytes), rule, checked(common));
      return decode(bytes, common);
    },
    encode(value, own = {}) {
      const { rule, ...common } = copyOfOptions(own, ["rule"]);
      const bytes = encode(value, common);
      requireMatch(bytes, rule, common);
      return bytes;
    },
    toTypeScript: () => compiled.toTypeScript(),
  };
  const guardedCalls = Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, guarded(call)]));
  return Object.freeze({ rules: compiled.rules, warnings: compiled.warnings, ...(guardedCalls as typeof calls) });
});
