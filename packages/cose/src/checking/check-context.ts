import type { Profile } from "@cbor-profiles/cbor";
import { VALID } from "@cbor-profiles/cbor/internal";
import { assembleProfile, DEFAULT_MAX_VIOLATIONS, type Limits } from "@cbor-profiles/core";
import type { Registry } from "./labels.js";
import type { CoseType } from "./result.js";

/** The profile with only the rules that COSE itself imposes on its CBOR. */
export const COSE_VALIDITY: Profile = assembleProfile({ name: "COSE", extends: VALID });

export interface CheckSettings extends Limits {
  readonly maxViolations: number;
  /** Whether to look into receipts, tokens in headers and embedded items. */
  readonly opensNested: boolean;
  /** Which byte strings to open only because they look like CBOR: payloads, or all that are not opaque by definition. */
  readonly guesses?: "payloads" | "all";
  readonly annotator?: Annotator;
}

/** What a printer shows for the item at an offset: its name, and whether to expand it as embedded CBOR. */
export interface Annotation {
  name?: string;
  opens?: boolean;
}

/** Collects annotations for a printer, by offset in the outermost input. */
export interface Annotator {
  readonly annotations: Map<number, Annotation>;
  nameIn(registry: Registry, label: unknown): string | undefined;
}

/** A message or key that a check has visited. */
export interface VisitedStructure {
  readonly type: CoseType | undefined;
  readonly isCwt: boolean;
  /** The `opaqueDepth` of the nested document that contains it. */
  readonly opaqueDepth: number;
}

/** The state that one check shares between all its nested documents. */
export class CheckContext {
  /** How many more violations are worth keeping. */
  violationsLeft: number;
  /** Warnings and unopened parts have separate budgets, so that many of one kind cannot hide the other. */
  warningsLeft: number;
  skippedLeft: number;
  /** Where each fault lies that makes a structure invalid. Offsets count in the outermost input. */
  readonly invalidAt: { readonly offset: number; readonly opaqueDepth: number }[] = [];
  /** Whether the profile includes all of `COSE_VALIDITY`, so that bytes which pass it need no second check. */
  readonly profileImpliesValidity: boolean;

  constructor(
    readonly settings: CheckSettings,
    /**
     * Lets a search skip what is already checked. It maps outer offsets to messages and keys, and to `undefined` for
     * signers, recipients and the arrays inside tags.
     */
    readonly visited?: Map<number, VisitedStructure | undefined> | undefined,
  ) {
    this.violationsLeft = settings.maxViolations + 1;
    this.warningsLeft = Math.max(settings.maxViolations, DEFAULT_MAX_VIOLATIONS);
    this.skippedLeft = this.warningsLeft;
    const { rules, encoding } = settings.pipeline.profile;
    this.profileImpliesValidity =
      encoding.bignums !== "tags" && COSE_VALIDITY.rules.every((rule) => rules.includes(rule));
  }
}
