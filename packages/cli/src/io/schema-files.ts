import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { SchemaFile } from "@cbor-profiles/cddl";
import { Compiled } from "@cbor-profiles/cddl/internal";
import { decodeText } from "@cbor-profiles/input";
import { Option } from "commander";
import { CallError, fileError } from "./failure.js";
import type { Flags } from "./flags.js";
import { tell } from "./terminal.js";

export const schemaFlag = (about: string): Option =>
  new Option("--schema <file>", `${about}; several files form one, and modules are looked for beside them`).argParser(
    (file, earlier: string[] = []) => [...earlier, file],
  );
export const ruleFlag = (): Option => new Option("--rule <name>", "the rule to match; by default the first");
export const lenientFlags = (): Option[] => [
  new Option("--allow-undefined", "allow undefined names in rules that are not reached"),
  new Option("--lenient", "as --allow-undefined, and read regular expressions as RE2 does"),
];

/** Compiles the schema files that the flags name, and prints the schema's warnings. */
export function loadSchema({ schema: paths = [], rule, lenient, allowUndefined }: Flags): Compiled {
  const imports = (name: string): string | undefined => {
    const candidates = paths.flatMap((path) =>
      [`${name}.cddl`, ...(name.endsWith(".cddl") ? [name] : [])].map((file) => join(dirname(path), file)),
    );
    const found = candidates.find((candidate) => existsSync(candidate));
    return found && readSchema(found).text;
  };
  const schema = new Compiled(paths.map(readSchema), { imports, lenient, allowUndefined });
  if (rule !== undefined && !schema.rules.includes(rule))
    throw new CallError(`the schema has no rule ${rule}; it starts with ${schema.rules.slice(0, 5).join(", ")}`);
  for (const { file, line, column, message } of schema.warnings)
    tell(`${file}, line ${line}, column ${column}: ${message}`, "warning");
  return schema;
}

function readSchema(path: string): SchemaFile {
  let text: string | undefined;
  try {
    text = decodeText(readFileSync(path));
  } catch (error) {
    throw fileError(path, error);
  }
  if (text === undefined) throw new CallError(`${path}: a schema must be text in UTF-8 or UTF-16`);
  return { name: path, text };
}
