#!/usr/bin/env node
import { CborError } from "@cbor-profiles/cbor";
import { engineLimit, escaped } from "@cbor-profiles/core";
import { Command, CommanderError } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import type { CommandDefinition } from "./io/command.js";
import { DONE, isExpectedError, statusOf, WRONG_CALL } from "./io/failure.js";
import { type Flags, isProfileFile, outputFlag } from "./io/flags.js";
import { Output } from "./io/output.js";
import { failureOfRule, profileIn } from "./io/profile-file.js";
import { suggestSequence } from "./io/report.js";
import { tell } from "./io/terminal.js";

/** Commands are loaded on demand, because loading code takes most of the start-up time. */
const COMMANDS = new Map<string, () => Promise<CommandDefinition>>([
  ["check", async () => (await import("./commands/check.js")).checkCommand],
  ["compare", async () => (await import("./commands/compare.js")).compareCommand],
  ["convert", async () => (await import("./commands/rewrite.js")).convertCommand],
  ["diff", async () => (await import("./commands/diff.js")).diffCommand],
  ["diag", async () => (await import("./commands/diag.js")).diagCommand],
  ["annotate", async () => (await import("./commands/annotate.js")).annotateCommand],
  ["encode", async () => (await import("./commands/rewrite.js")).encodeCommand],
  ["decode", async () => (await import("./commands/rewrite.js")).decodeCommand],
  ["cose", async () => (await import("./commands/cose.js")).coseCommand],
  ["cddl", async () => (await import("./commands/cddl.js")).cddlCommand],
  ["types", async () => (await import("./commands/cddl.js")).typesCommand],
  ["profiles", async () => (await import("./commands/profiles.js")).profilesCommand],
]);

const ABOUT = `
An input is a file, "-" or nothing for standard input, or the data itself. The command recognizes
binary, hex, hex dumps, base64, base45, diagnostic notation, JSON, bytes as source code prints them,
PEM, data: URIs and the text of QR codes (HC1:, NZCP:, mdoc:, ur:), also inside gzip or zlib.
check, cose and cddl take several inputs, and folders.

The exit status is 0 if the input conforms or the work is done, 1 for violations or differences,
and 2 for a wrong call, for unreadable input, or where cose cannot tell whether a message is genuine.`;

function examples(lines: readonly string[]): string {
  return `\nExamples:\n${lines.map((line) => `  ${manifest.name} ${line}`).join("\n")}`;
}

async function run(definition: CommandDefinition, command: Command): Promise<number> {
  const given = command.opts<Flags>();
  const memberNamed = given.at === undefined ? undefined : (await import("@cbor-profiles/cose/internal")).memberNamed;
  const isProfileGiven = command.getOptionValueSource("profile") === "cli";
  const file = isProfileGiven && isProfileFile(`${given.profile}`) ? `${given.profile}` : undefined;
  try {
    const profile = file ? await profileIn(file) : given.profile;
    const profileName = typeof profile === "object" ? escaped(profile.name) : profile;
    const flags = { ...given, profile, profileName, memberNamed, isProfileGiven };
    return await definition.run(command.args, flags, new Output(flags.output));
  } catch (thrown) {
    const error = file && !isExpectedError(thrown) ? failureOfRule(file, thrown) : thrown;
    const status = statusOf(error);
    tell((error as Error).message, "error");
    if (error instanceof CborError) suggestSequence([error], given.sequence);
    return status;
  }
}

function programFor(definitions: readonly CommandDefinition[]): Command {
  const program = new Command(manifest.name)
    .description("Checks, converts and explains CBOR under a profile.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(text.replace(/[^\n]+/g, (line) => escaped(line))) })
    .showHelpAfterError("(--help shows the usage)")
    .addHelpText("after", `${ABOUT}\n${examples(definitions.slice(0, 4).map((definition) => definition.examples[0]))}`);
  for (const definition of definitions) {
    const command = program
      .command(definition.usage)
      .description(definition.summary)
      .addHelpText("after", examples(definition.examples));
    for (const flag of [...definition.flags, outputFlag()]) command.addOption(flag);
    command.action(async () => {
      process.exitCode = await run(definition, command);
    });
  }
  return program;
}

async function main(): Promise<void> {
  // The general help and the error for an unknown command need every command loaded.
  const named = COMMANDS.get(process.argv[2]);
  const program = programFor(await Promise.all((named ? [named] : [...COMMANDS.values()]).map((load) => load())));
  try {
    await program.parseAsync();
  } catch (error) {
    if (!(error instanceof CommanderError)) tell(`the input is ${engineLimit(error)}`, "error");
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? DONE : WRONG_CALL;
  }
}

// EPIPE means that the reader of a pipe, such as `head`, has closed it, which is not an error.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code === "EPIPE") process.exit();
    if (stream === process.stdout) tell(`standard output: ${error.message}`, "error");
    process.exit(WRONG_CALL);
  });
}

void main();
