/** What the page asks its worker, and what it gets back. All the work on bytes is done there, so the page never freezes. */

import type { ProfileName } from "@cbor-profiles/cbor";
import type { Format, WrappedPart } from "@cbor-profiles/input";

export interface Question {
  /** Counts up whenever anything but `selected` changes, so that the worker can keep its answer until then. */
  readonly revision: number;
  readonly input: string | Uint8Array;
  readonly other: string | Uint8Array;
  readonly from: Format | undefined;
  /** The path to the part to work on, if any. */
  readonly at: string;
  readonly sequence: boolean;
  /** How deep every verdict on the page looks. */
  readonly embedded: boolean | "all";
  readonly profile: ProfileName;
  readonly coseType: string;
  /** A key to verify with. Unlike the other fields, it is never put into a link. */
  readonly key: string;
  readonly schema: string;
  readonly rule: string;
  /** The index of the violation to light. */
  readonly selected: number;
}

/** A stretch of text, perhaps marked. */
export interface Segment {
  readonly text: string;
  readonly mark?: "fault" | "selected" | "change";
}

export interface Finding {
  readonly place: string;
  readonly message: string;
  readonly source: string;
}

/** A verdict with its reasons. `quiet` is for input that cannot be judged yet. */
export interface Outcome {
  readonly tone: "good" | "bad" | "quiet";
  readonly headline: string;
  readonly findings: readonly Finding[];
}

export interface Analysis {
  /** By profile: how many violations, as text, or nothing where it accepts the item. */
  readonly verdicts: Record<string, string | undefined>;
  readonly outcome: Outcome;
  readonly conversion: Outcome & {
    readonly hex: string;
    readonly shown: readonly Segment[];
    readonly notation: string;
    /** Under a profile that has JSON with links and bytes, that JSON or why there is none. */
    readonly json?: string;
  };
  readonly difference: Outcome | undefined;
  readonly cose: Outcome | undefined;
  readonly schema: Outcome | undefined;
  readonly authenticity: Outcome | undefined;
}

export interface Answer {
  readonly revision: number;
  /** How the input was read, or why it was not. */
  readonly status: string;
  /** The parts of a wrapper that hold CBOR. */
  readonly parts?: readonly WrappedPart[];
  readonly analysis?: Analysis;
  readonly bytes?: readonly Segment[];
  readonly notation?: readonly Segment[];
}
