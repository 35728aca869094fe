import type { Profile } from "@cbor-profiles/cbor";
import { VALID } from "@cbor-profiles/cbor/internal";
import { assembleProfile, DEFAULT_MAX_VIOLATIONS, type Limits } from "@cbor-profiles/core";
import type { Registry } from "./labels.js";
import type { CoseType } from "./result.js";
/** All that COSE itself asks of its CBOR. */
export const LEGAL: Profile = assembleProfile({ name: "COSE", extends: VALID });

export interface CheckSettings extends Limits {
  readonly maxViolations: number;
  /** Whether to look into receipts, tokens in headers and embedded items. */
  readonly opensCarried: boolean;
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
  readonly scope: number;
}

/** What one run of the checker shares between all its regions. */
export class CheckContext {
  /** How many more violations are worth keeping. */
  room: number;
  /** The same for warnings, and for unopened parts. Each has its own, so that neither crowds the other out. */
  roomForWarnings: number;
  roomForSkipped: number;
  /** The outer offset and the scope of each fault that makes something invalid. */
  readonly illegal: { readonly offset: number; readonly scope: number }[] = [];
  /** Whether bytes that pass the profile need no second look. */
  readonly impliesLegal: boolean;

  constructor(
    readonly settings: CheckSettings,
    /** For a search: by outer offset, each subject that is met, and as `undefined` each signer, recipient and tagged body. */
    readonly visited?: Map<number, VisitedStructure | undefined> | undefined,
  ) {
    this.room = settings.maxViolations + 1;
    this.roomForWarnings = Math.max(settings.maxViolations, DEFAULT_MAX_VIOLATIONS);
    this.roomForSkipped = this.roomForWarnings;
    const { rules, encoding } = settings.pipeline.profile;
    this.impliesLegal = encoding.bignums !== "tags" && LEGAL.rules.every((rule) => rules.includes(rule));
  }
}
