#!/usr/bin/env node
import { CborError } from "@cbor-profiles/cbor";
import { engineLimit, escaped } from "@cbor-profiles/core";
import { Command, CommanderError } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { annotateCommand } from "./commands/annotate.js";
import { cddlCommand, typesCommand } from "./commands/cddl.js";
import { checkCommand } from "./commands/check.js";
import { compareCommand } from "./commands/compare.js";
import { coseCommand } from "./commands/cose.js";
import { diagCommand } from "./commands/diag.js";
import { diffCommand } from "./commands/diff.js";
import { profilesCommand } from "./commands/profiles.js";
import { convertCommand, decodeCommand, encodeCommand } from "./commands/rewrite.js";
import type { CommandDefinition } from "./io/command.js";
import { DONE, statusOf, WRONG_CALL } from "./io/failure.js";
import { type Flags, outputFlag } from "./io/flags.js";
import { Output } from "./io/output.js";
import { suggestSequence } from "./io/report.js";
import { tell } from "./io/terminal.js";

const COMMANDS = [
  checkCommand,
  compareCommand,
  convertCommand,
  diffCommand,
  diagCommand,
  annotateCommand,
  encodeCommand,
  decodeCommand,
  coseCommand,
  cddlCommand,
  typesCommand,
  profilesCommand,
];

const ABOUT = `
An input is a file, "-" or nothing for standard input, or the data itself: binary, hex,
a hex dump, base64, diagnostic notation, JSON, bytes as source code prints them, the text
of a QR code (HC1:, NZCP:, ur:) or a data: URI, and any of these in gzip or zlib.
check, cose and cddl take several inputs, and folders.

Exit status: 0 conforms or done, 1 violations or differences, 2 wrong call or unreadable input.`;

function examples(lines: readonly string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${manifest.name} ${line}`).join("\n")}`;
}

async function run(definition: CommandDefinition, command: Command): Promise<number> {
  const flags = { ...command.opts<Flags>(), isProfileGiven: command.getOptionValueSource("profile") === "cli" };
  try {
    return await definition.run(command.args, flags, new Output(flags.output));
  } catch (error) {
    const status = statusOf(error);
    tell((error as Error).message, "error");
    if (error instanceof CborError) suggestSequence([error], flags.sequence);
    return status;
  }
}

const program = new Command(manifest.name)
  .description("Checks, converts and explains CBOR under a profile.")
  .version(manifest.version)
  .exitOverride()
  .configureOutput({ outputError: (text, write) => write(text.replace(/[^\n]+/g, (line) => escaped(line))) })
  .showHelpAfterError("(--help shows the usage)")
  .addHelpText("after", `${ABOUT}\n${examples(COMMANDS.slice(0, 4).map((definition) => definition.examples[0]))}`);

for (const definition of COMMANDS) {
  const command = program
    .command(definition.usage)
    .description(definition.summary)
    .addHelpText("after", examples(definition.examples));
  for (const flag of [...definition.flags, outputFlag()]) command.addOption(flag);
  command.action(async () => {
    process.exitCode = await run(definition, command);
  });
}

// The reader of a pipe has seen enough.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") process.exit();
    if (stream === process.stdout) tell(`standard output: ${error.message}`, "error");
    process.exit(WRONG_CALL);
  });
}

try {
  await program.parseAsync();
} catch (error) {
  if (!(error instanceof CommanderError)) tell(`the input is ${engineLimit(error)}`, "error");
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? DONE : WRONG_CALL;
}
