import { TextError } from "@cbor-profiles/edn";
import { placeIn } from "@cbor-profiles/edn/internal";
import { isSupported } from "./matching/controls.js";
import { computesConstant, hasSize } from "./schema/constants.js";
import type { Definitions } from "./schema/definitions.js";
import { type Assignment, type SourceSpan, sourceTextOf, type Type, visit } from "./schema/syntax.js";
import { anchorIn } from "./schema/xsd-regexp.js";
/** Something in a schema that is allowed, but will not work or was not meant. */
export interface SchemaWarning {
  /** The name of the file, which is empty for a schema that was given as one string. */
  readonly file: string;
  /** The line, from 1. */
  readonly line: number;
  /** The character in that line, from 1. */
  readonly column: number;
  /** What is wrong, in words. */
  readonly message: string;
}

/** Warnings are capped, because finding the line of each one scans the text. */
const MAX_WARNINGS = 100;

export function warningsFor(assignments: readonly Assignment[], definitions: Definitions): SchemaWarning[] {
  const warnings: SchemaWarning[] = [];
  const warn = ({ file, from }: SourceSpan, message: string): void => {
    if (warnings.length < MAX_WARNINGS) warnings.push({ file: file.name, ...placeIn(file.text, from), message });
  };
  for (const { body, parameters } of assignments) {
    visit(body, (part) => {
      if (part.kind === "name" && !parameters.includes(part.name) && definitions.lacks(part.name))
        warn(part.span, `${part.name} is not defined`);
      if (part.kind !== "control") return;
      if (!isSupported(part.operator) && !computesConstant(part))
        warn(
          part.span,
          `the control operator .${part.operator} is not supported, so validation ends in an error where it reaches this`,
        );
      // In a generic rule, a name may be a parameter.
      if (
        part.operator === "size" &&
        parameters.length === 0 &&
        unlessSchemaError(() => !hasSize(part.target, definitions))
      )
        warn(
          part.span,
          `.size is defined only for strings and unsigned integers (RFC 8610 §3.8.1), so any other value of ${sourceTextOf(part.target)} never matches`,
        );
      const isXsd = part.operator === "regexp" && !definitions.isLenient;
      const pattern = isXsd ? unlessSchemaError(() => patternIn(part.controller, parameters, definitions)) : undefined;
      const anchor = pattern && anchorIn(pattern);
      if (anchor)
        warn(
          part.controller.span,
          `in XSD, "${anchor}" stands for itself, and a pattern always matches the whole text; leave it out, or compile leniently`,
        );
    });
  }
  return warnings;
}

/** A rule that is never reached may have errors. Such a rule gets no further warnings. */
function unlessSchemaError<Result>(ask: () => Result): Result | undefined {
  try {
    return ask();
  } catch (error) {
    if (error instanceof TextError) return undefined;
    throw error;
  }
}

function patternIn(controller: Type, parameters: readonly string[], definitions: Definitions): string | undefined {
  // In a generic rule, a name may be a parameter.
  const type = parameters.length > 0 ? controller : definitions.resolve(controller);
  return type.kind === "constant" && typeof type.value === "string" ? type.value : undefined;
}
