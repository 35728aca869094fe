import { type CheckOptions, type Profile, type ProfileName, profiles } from "@cbor-profiles/cbor";
import { FORMATS, type Format, type InputOptions } from "@cbor-profiles/input";
import { InvalidArgumentError, Option } from "commander";

const OUTPUT_FORMATS = ["bin", "hex", "base64", "base64url", "edn", "json", "atproto-json", "dag-json"] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

/** Every flag of every command. Each command declares those that it takes. */
export interface Flags {
  readonly profile: ProfileName | Profile;
  /** The profile's name, escaped so that it is safe to print. */
  readonly profileName: string;
  readonly from?: Format;
  readonly to?: OutputFormat;
  readonly sequence?: boolean;
  readonly embedded?: boolean;
  readonly open?: boolean;
  readonly at?: string;
  /** Lets `at` name the members of COSE structures. */
  readonly memberNamed?: InputOptions["memberNamed"];
  readonly lines?: boolean;
  readonly expand?: boolean;
  readonly json?: boolean;
  readonly indent?: boolean;
  readonly output?: string;
  readonly maxDepth?: number;
  /** Set by the `encode` command, which reads `10` as a number and not as hex. */
  readonly prefersNotation?: boolean;
  readonly type?: string;
  readonly payload?: boolean;
  readonly full?: boolean;
  readonly validOnly?: boolean;
  readonly key?: string;
  readonly secret?: string;
  readonly understood?: (number | bigint | string)[];
  readonly algorithm?: number[];
  readonly aad?: string;
  readonly detached?: string;
  /** Whether --profile was given on the command line. */
  readonly isProfileGiven?: boolean;
  readonly schema?: string[];
  readonly rule?: string;
  readonly lenient?: boolean;
  readonly allowUndefined?: boolean;
  readonly named?: boolean;
}

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(text);
}

/** Makes an option case-insensitive, because people write "CDE" and "dCBOR" as the drafts do. */
function inAnyCase(option: Option): Option {
  const { parseArg } = option;
  return option.argParser((name, previous) => parseArg?.(name.toLowerCase(), previous));
}

export function isProfileFile(argument: string): boolean {
  return /\.[cm]?js$/.test(argument);
}

export function profileFlag(byDefault: ProfileName): Option {
  const description = "the profile to apply, or a .js, .mjs or .cjs file whose default export is one; that file is run";
  const option = inAnyCase(new Option("-p, --profile <name>", description).choices(Object.keys(profiles)));
  const { parseArg } = option;
  return option
    .argParser((name, previous) => (isProfileFile(name) ? name : parseArg?.(name, previous)))
    .default(byDefault);
}
export const toFlag = (byDefault: string): Option =>
  inAnyCase(new Option("-t, --to <form>", `the form of the output; by default ${byDefault}`).choices(OUTPUT_FORMATS));
export const sequenceFlag = (): Option =>
  new Option("-s, --sequence", "accept any number of items, one after another (RFC 8742)");
export const linesFlag = (): Option => new Option("-l, --lines", "treat each line as a separate input");
export const jsonFlag = (): Option => new Option("--json", "report as JSON");
export const indentFlag = (): Option => new Option("-i, --indent", "print notation and JSON over several lines");
export const outputFlag = (): Option =>
  new Option("-o, --output <file>", "write the result to this file, which a failed run leaves unchanged");
export const inputFlags = (): Option[] => [
  inAnyCase(new Option("-f, --from <form>", "the form of the input, which is otherwise detected").choices(FORMATS)),
  new Option(
    "--at <path>",
    "use only the part at this path in the JSON or CBOR, such as '$.response.attestationObject'",
  ),
  new Option("-e, --embedded", "also look at the CBOR inside the byte strings of tags 24 and 63"),
  new Option("--open", "also look inside every byte string that seems to hold CBOR"),
  new Option("--expand", "first replace string references, shared values and cbor-x records by what they stand for"),
  new Option("--max-depth <n>", "how deeply items may nest (default: 1024)").argParser(wholeNumber),
];

/** The flags that are options of the library. */
export function optionsOf({
  profile,
  sequence,
  embedded = false,
  open,
  maxDepth,
}: Flags): Pick<CheckOptions, "profile" | "sequence" | "embedded" | "maxDepth"> {
  return { profile, sequence, embedded: open ? "all" : embedded, maxDepth };
}
