import type { Profile } from "@cbor-profiles/cbor";
import { VALID } from "@cbor-profiles/cbor/internal";
import { assembleProfile, DEFAULT_MAX_VIOLATIONS, type Limits } from "@cbor-profiles/core";
import type { Registry } from "./labels.js";
import type { CoseType } from "./result.js";
/** All that COSE itself asks of its CBOR. */
export const COSE_VALIDITY: Profile = assembleProfile({ name: "COSE", extends: VALID });

export interface CheckSettings extends Limits {
  readonly maxViolations: number;
  /** Whether to look into receipts, tokens in headers and embedded items. */
  readonly opensNested: boolean;
  /** Which byte strings to open only because they look like CBOR: payloads, or all that are not opaque by definition. */
  readonly guesses?: "payloads" | "all";
  readonly annotator?: Annotator;
}

/** What a printer should know about the item at an offset. */
export interface Annotation {
  name?: string;
  opens?: boolean;
}

/** Gathers remarks for a printer, by outer offset. */
export interface Annotator {
  readonly annotations: Map<number, Annotation>;
  nameIn(registry: Registry, label: unknown): string | undefined;
}

/** A message or a key that has been examined. */
export interface VisitedStructure {
  readonly type: CoseType | undefined;
  readonly isCwt: boolean;
  /** As for the region that holds it. */
  readonly opaqueDepth: number;
}

/** What one run of the checker shares between all its regions. */
export class CheckContext {
  /** How many more violations are worth keeping. */
  violationsLeft: number;
  /** The same for warnings, and for unopened parts. Each has its own, so that neither crowds the other out. */
  warningsLeft: number;
  skippedLeft: number;
  /** The outer offset and the scope of each fault that makes something invalid. */
  readonly invalidAt: { readonly offset: number; readonly opaqueDepth: number }[] = [];
  /** Whether bytes that pass the profile need no second look. */
  readonly profileImpliesValidity: boolean;

  constructor(
    readonly settings: CheckSettings,
    /** For a search: by outer offset, each subject that is met, and as `undefined` each signer, recipient and tagged body. */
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
