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
  /** Settles the form. `hex` covers dumps, printouts and source code too. */
  readonly from?: Format;
  readonly sequence?: boolean;
  readonly maxDepth?: number;
  /** Text is taken as notation or JSON, even where it could be hex. */
  readonly prefersNotation?: boolean;
  /** The path to the part that is wanted. */
  readonly at?: string;
  /** Finds the member of a map by a name that is not its key, as the reports on COSE use. `previous` is the step before. */
  readonly memberNamed?: (container: CborNode, name: unknown, previous: unknown) => CborNode | undefined;
  /** Finds the CBOR in WebAuthn's authenticator data. Like `memberNamed`, it comes from the COSE package. */
  readonly bareAuthenticatorData?: (
    bytes: Uint8Array,
  ) => { readonly key: CborNode; readonly extensions?: { readonly bytes: Uint8Array } } | undefined;
  /** References are written out, in the input and in each part that is opened. */
  readonly expands?: boolean;
  /** Input that meets it still does once it is expanded. */
  readonly profile?: Options["profile"];
}

/** One way to read some input. */
export interface Reading {
  readonly bytes: Uint8Array;
  /** The form, as it is named to people, with each layer that was taken off. */
  readonly form: string;
  /** Set where the input held no CBOR, and the bytes are ours. */
  readonly madeFrom?: "JSON" | "diagnostic notation";
  /** Set where that notation is one literal, which can also be read in this form. */
  readonly literal?: "hex" | "base64";
  /** Set where the bytes are a part of the input, so that offsets count from there. */
  readonly part?: string;
  /** Whether references were written out, so that offsets count in the result. */
  readonly isExpanded?: boolean;
  /** Where else CBOR seems to lie, by path. */
  readonly otherParts?: readonly WrappedPart[];
  /** What bytes that are no CBOR evidently are. */
  readonly seemsToBe?: string;
  /** What the person should know, since another reading may have been meant. */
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

/** Nesting past the limit is still CBOR; the command that reads it will say so. */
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
