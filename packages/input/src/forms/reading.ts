import { type CborNode, expand, type Options } from "@cbor-profiles/cbor";
import { compareBytes, DEFAULT_MAX_DEPTH, inspect, pipelineOf, wellFormed } from "@cbor-profiles/core";
export const FORMATS = [
  "bin",
  "hex",
  "base64",
  "base64url",
  "base45",
  "edn",
  "json",
  "atproto-json",
  "dag-json",
  "decimal",
] as const;
export type Format = (typeof FORMATS)[number];

export interface InputOptions {
  /** Turns detection off and reads this form. `hex` covers dumps, printouts and source code too. */
  readonly from?: Format;
  readonly sequence?: boolean;
  readonly maxDepth?: number;
  /** Text is taken as notation or JSON, even where it could be hex. */
  readonly prefersNotation?: boolean;
  /** The path to the part that is wanted. */
  readonly at?: string;
  /**
   * Finds a map's member by the name that COSE reports use for it, which is not its key. `previous` is the preceding
   * step of the path.
   */
  readonly memberNamed?: (container: CborNode, name: unknown, previous: unknown) => CborNode | undefined;
  /** Finds the CBOR in WebAuthn's authenticator data. Like `memberNamed`, it comes from the COSE package. */
  readonly bareAuthenticatorData?: (
    bytes: Uint8Array,
  ) => { readonly key: CborNode; readonly extensions?: { readonly bytes: Uint8Array } } | undefined;
  /** Expands references, in the input and in each part that is opened. */
  readonly expands?: boolean;
  /** Input that conforms to this profile still conforms after it is expanded. */
  readonly profile?: Options["profile"];
}

/** One way to read some input. */
export interface Reading {
  readonly bytes: Uint8Array;
  /** The name of the form for messages. It lists each wrapper that was removed. */
  readonly form: string;
  /** Set if the input was JSON or notation, so that the bytes were encoded here. */
  readonly madeFrom?: "JSON" | "diagnostic notation";
  /** Set if the notation is a single literal, whose content can also be read in this form. */
  readonly literal?: "hex" | "base64";
  /** Set where the bytes are a part of the input, so that offsets count from there. */
  readonly part?: string;
  /** Whether references were written out, so that offsets count in the result. */
  readonly isExpanded?: boolean;
  /** The paths of parts of the input that seem to hold CBOR. */
  readonly otherParts?: readonly WrappedPart[];
  /** What the bytes seem to be, if they are not CBOR. */
  readonly seemsToBe?: string;
  /** Notes for the user, who may have meant the input to be read in another way. */
  readonly hints?: readonly string[];
}

export interface WrappedPart {
  readonly path: string;
  readonly form: string;
}

/** Input in which no bytes can be found, or bytes in more than one way. */
export class InputError extends Error {
  override readonly name = "InputError";
}

export function cutOff(how: string): InputError {
  return new InputError(`this printout is cut off (${how}); print all the bytes, as with buffer.toString("hex")`);
}

export function inside(layer: string, reading: Reading): Reading {
  return { ...reading, form: `${layer}, then ${reading.form}` };
}

/** @throws CborError as `expand` does. */
export function expandedIfAsked(
  reading: Reading,
  { expands, profile = "well-formed", sequence, maxDepth }: InputOptions,
): Reading {
  if (!expands) return reading;
  const bytes = expand(reading.bytes, { profile, sequence, maxDepth });
  const isChanged = compareBytes(bytes, reading.bytes) !== 0;
  return isChanged ? { ...reading, bytes, form: `${reading.form}, expanded`, isExpanded: true } : reading;
}

/** Input that nests past the depth limit counts as well-formed here. The command that reads it reports the limit. */
export function isWellFormed(bytes: Uint8Array, sequence = false): boolean {
  const [finding] = inspect(bytes, {
    pipeline: pipelineOf(wellFormed),
    maxDepth: DEFAULT_MAX_DEPTH,
    extent: sequence ? "sequence" : "one",
  });
  return finding === undefined || finding.rule === "limit";
}

/** What one wrapper holds: CBOR, or something that has yet to be recognized. */
export type Unwrapped =
  | { readonly layer: string; readonly cbor: Uint8Array }
  | { readonly layer: string; readonly content: Uint8Array | string };
