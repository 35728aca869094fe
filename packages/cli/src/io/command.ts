import type { Option } from "commander";
import type { Flags } from "./flags.js";
import type { Output } from "./output.js";

/** One command, as data for the argument parser. */
export interface CommandDefinition {
  /** Its name and arguments. */
  readonly usage: string;
  readonly summary: string;
  readonly flags: readonly Option[];
  /** Command lines, without the program's name. */
  readonly examples: readonly string[];
  /** Returns the exit status. It must call `output.finish` once its result is complete. */
  run(inputs: string[], flags: Flags, output: Output): Promise<number>;
}
