import { type BytesLike, type CheckResult, check, type Options, type Violation } from "@cbor-profiles/cbor";
import { basics, copyOfOptions, VALID } from "@cbor-profiles/cbor/internal";
import {
  CborNode,
  engineLimit,
  fault,
  guarded,
  requireHeadroom,
  requireObject,
  requireOneOf,
  toBytes,
  wrongArgument,
} from "@cbor-profiles/core";
import { Definitions } from "./definitions.js";
import { Linker } from "./link.js";
import { LimitReached, Matcher } from "./matcher.js";
import { violationsFor } from "./mismatch.js";
import { type Imports, Modules } from "./modules.js";
import { type Place, type SchemaFile, schemaError, type Type } from "./syntax.js";

/** Options for `compile`. */
export interface CompileOptions {
  /** The modules that `;# import` and `;# include` may name. */
  readonly imports?: Imports;
}

/** Options for `validate`. The `profile` holds for the outer item; the default is `general`. */
export interface ValidateOptions extends Options {
  /** The rule to match. The default is the schema's first. */
  readonly rule?: string;
}

/** A compiled schema. */
export interface Schema {
  /** The names of its rules, in the order of writing and without the prelude. */
  readonly rules: readonly string[];
  /**
   * Checks one item against the profile and the schema. A mismatch is one violation with the rule id `cddl`, at the
   * deepest place that failed; a profile operator reports that profile's own violations. Never throws for bad bytes.
   * @throws TextError where validation reaches a fault in the schema, or an operator that is not supported.
   */
  validate(bytes: BytesLike, options?: ValidateOptions): CheckResult;
}

/** An ordinary validation tries each type of the schema at most a few times on each item. */
const STEPS_A_TYPE_AND_BYTE = 4;
const SPARE_STEPS = 1_000_000;

/**
 * Compiles CDDL (RFC 8610, RFC 9682). Several files form one schema.
 * @throws TextError with line, column and cause, for a fault in the schema.
 */
export const compile = /* @__PURE__ */ guarded(function compile(
  text: string | readonly SchemaFile[],
  options: CompileOptions = {},
): Schema {
  const files = typeof text === "string" ? [{ name: "", text }] : text;
  if (
    !Array.isArray(files) ||
    files.length === 0 ||
    files.some((file) => typeof file?.text !== "string" || typeof file.name !== "string")
  ) {
    wrongArgument("the schema", "a string, or an array of { name, text }", text);
  }
  requireObject("options", options);
  for (const name of Object.keys(options)) requireOneOf("an option", ["imports"], name);
  const { imports = {} } = options;
  if (typeof imports !== "function") requireObject("imports", imports);

  const start: Place = { file: files[0], from: 0, to: 0 };
  return placingLimits(start, () => {
    const modules = new Modules(imports);
    const assignments = modules.assignmentsOf(files);
    if (assignments.length === 0) throw schemaError(start, "the schema has no rule");
    const definitions = new Definitions(assignments, modules.missing);
    const linker = new Linker(definitions);
    linker.link(assignments);
    const roots = new Map<string, Type>();
    const rootFor = (name: string): Type => {
      const [rule] = definitions.byName.get(name) ?? wrongArgument("rule", "the name of a rule in the schema", name);
      if (!roots.has(name)) roots.set(name, { kind: "name", name, args: [], place: rule.place });
      return roots.get(name) as Type;
    };
    const validate: Schema["validate"] = (bytes, own = {}) => {
      const { rule = assignments[0].name, ...common } = copyOfOptions(own, ["rule"]);
      return validateItem(definitions, rootFor(rule), toBytes(bytes), common);
    };
    return Object.freeze({
      rules: Object.freeze([...new Set(assignments.map(({ name }) => name))]),
      validate: guarded(validate),
    });
  });
});

function placingLimits<Result>(place: Place, work: () => Result): Result {
  try {
    requireHeadroom();
    return work();
  } catch (error) {
    throw schemaError(place, `the schema is ${engineLimit(error)}`, "limit");
  }
}

function validateItem(definitions: Definitions, root: Type, bytes: Uint8Array, options: Options): CheckResult {
  const { maxDepth } = basics(options);
  const result: CheckResult = check(bytes, options);
  // A schema speaks of valid items only.
  const valid = result.ok && typeof options.profile !== "object" ? result : check(bytes, { profile: VALID, maxDepth });
  if (!valid.ok) return result.ok ? valid : result;
  let own: Violation[];
  try {
    const matcher = new Matcher(
      definitions,
      maxDepth,
      SPARE_STEPS + STEPS_A_TYPE_AND_BYTE * definitions.size * bytes.length,
    );
    const mismatch = matcher.match(root, new CborNode(bytes, 0), { bytes, joins: 0 }, 0);
    own = mismatch ? violationsFor(mismatch) : [];
  } catch (error) {
    own = [fault("limit", error instanceof LimitReached ? error.message : engineLimit(error), 0, bytes.length)];
  }
  // The outer profile and `.serial` can find the same fault.
  const isNew = ({ rule, offset }: Violation): boolean =>
    !result.violations.some((known) => known.rule === rule && known.offset === offset);
  const violations = [...result.violations, ...own.filter(isNew)].sort((a, b) => a.offset - b.offset);
  return { ...result, ok: violations.length === 0, violations };
}
