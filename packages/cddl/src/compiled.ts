import { copyOfOptions } from "@cbor-profiles/cbor/internal";
import { engineLimit, requireObject, requireOneOf, requireStackReserve, wrongArgument } from "@cbor-profiles/core";
import { type Task, type ValidateResult, validateItem, withFeatures } from "./matching/validate.js";
import { Definitions } from "./schema/definitions.js";
import { Linker } from "./schema/linker.js";
import { type Imports, Modules } from "./schema/modules.js";
import { type Assignment, type SchemaFile, type SourceSpan, schemaError, type Type } from "./schema/syntax.js";
import { moduleFor } from "./typescript/module.js";
import type { NamedOptions, ValidateOptions } from "./values/options.js";
import { type SchemaWarning, warningsFor } from "./warnings.js";

const OPTIONS = ["imports", "lenient", "allowUndefined"];

/** Options for `compile`. */
export interface CompileOptions {
  /** The modules that `;# import` and `;# include` may name. */
  readonly imports?: Imports;
  /** Reads regular expressions as RE2 does, and lets a name be undefined until a rule that uses it is reached. */
  readonly lenient?: boolean;
  /** Lets a name be undefined until a rule that uses it is reached, and leaves regular expressions as they are. */
  readonly allowUndefined?: boolean;
}

/** The implementation behind `Schema`. The command and the playground use it directly, to get annotations. */
export class Compiled {
  private readonly assignments: readonly Assignment[];
  readonly definitions: Definitions;
  readonly rules: readonly string[];
  readonly warnings: readonly SchemaWarning[];
  private readonly start: SourceSpan;
  private readonly linker: Linker;
  private readonly roots = new Map<string, Type>();

  constructor(text: string | readonly SchemaFile[], options: CompileOptions) {
    const files = typeof text === "string" ? [{ name: "", text }] : text;
    if (
      !Array.isArray(files) ||
      files.length === 0 ||
      files.some((file) => typeof file?.text !== "string" || typeof file.name !== "string")
    )
      wrongArgument("the schema", "a string, or an array of { name, text }", text);
    const given = copyOfOptions(options, OPTIONS);
    for (const name of Object.keys(given)) requireOneOf("an option", OPTIONS, name);
    const { imports = {}, lenient = false, allowUndefined = false } = given;
    if (typeof imports !== "function") requireObject("imports", imports);
    requireOneOf("lenient", [true, false], lenient);
    requireOneOf("allowUndefined", [true, false], allowUndefined);

    this.start = { file: files[0], from: 0, to: 0 };
    const modules = new Modules(imports);
    const assignments = this.reportingLimits(() => modules.assignmentsOf(files));
    if (assignments.length === 0) throw schemaError(this.start, "the schema has no rule");
    this.assignments = assignments;
    this.rules = Object.freeze([...new Set(assignments.map(({ name }) => name))]);
    this.definitions = this.reportingLimits(() => new Definitions(assignments, modules.missing, lenient));
    this.linker = new Linker(this.definitions);
    this.reportingLimits(() => this.linker.link(lenient || allowUndefined ? assignments.slice(0, 1) : assignments));
    this.warnings = Object.freeze(this.reportingLimits(() => warningsFor(assignments, this.definitions)));
  }

  validate(
    bytes: Uint8Array,
    options: ValidateOptions = {},
    extras: Pick<Task, "isJson" | "annotations"> = {},
  ): ValidateResult {
    const { rule, ...common } = copyOfOptions(options, ["rule"]);
    return withFeatures(
      validateItem({ ...this.taskFor(rule), ...extras, wantsFeatures: true }, bytes, common),
      this.definitions,
    );
  }

  taskFor(rule: string = this.rules[0], purpose?: Task["purpose"]): Task {
    return { definitions: this.definitions, root: this.rootFor(rule), purpose };
  }

  toTypeScript(options: NamedOptions = {}): string {
    const { named = false, ...others } = copyOfOptions(options, ["named"]);
    for (const name of Object.keys(others)) requireOneOf("an option", ["named"], name);
    requireOneOf("named", [true, false], named);
    return this.reportingLimits(() => moduleFor(this.assignments, this.definitions, named));
  }

  private rootFor(name: string): Type {
    let root = this.roots.get(name);
    if (root === undefined) {
      const assignments =
        this.definitions.byName.get(name) ?? wrongArgument("rule", "the name of a rule in the schema", name);
      this.reportingLimits(() => this.linker.link(assignments));
      root = { kind: "name", name, args: [], span: assignments[0].span };
      this.roots.set(name, root);
    }
    return root;
  }

  private reportingLimits<Result>(work: () => Result): Result {
    try {
      requireStackReserve();
      return work();
    } catch (error) {
      throw schemaError(this.start, `the schema is ${engineLimit(error)}`, "limit");
    }
  }
}
