/** The id of a fault that no profile allows, and that so belongs to no rule. */
export type FaultId = "truncated" | "malformed" | "trailing-bytes" | "limit" | "unsupported-value" | "circular";

const FAULT_SECTIONS: Record<FaultId, string> = {
  truncated: "appendix F",
  malformed: "appendix F",
  "trailing-bytes": "appendix F",
  limit: "§10",
  "unsupported-value": "§2",
  circular: "§2",
};

/** Map keys and array indexes, from the outermost item inward. Tags add no step. */
export type Path = readonly unknown[];

/** One place where bytes fall short of a profile. */
export interface Violation<Id extends string = string> {
  /** The id of the rule that refuses the item, or a `FaultId`. */
  readonly rule: Id;
  /** The first byte of the item at fault; for order and duplicates, of the later key. */
  readonly offset: number;
  /** The bytes in that item, as far as it could be read. */
  readonly length: number;
  /** The way to the item. For a fault in a key, the way to its map. */
  readonly path: Path;
  /** What was found, and what would be right. */
  readonly message: string;
  /** The document and section that say so. */
  readonly spec: string;
  /** Present where the item lies in a byte string that was opened only because it looks like CBOR. */
  readonly guessed?: true;
}

export function fault(rule: FaultId, message: string, offset = 0, length = 0, path: Path = []): Violation {
  return { rule, offset, length, path, message, spec: `RFC 8949 ${FAULT_SECTIONS[rule]}` };
}

export function isFault(rule: string): boolean {
  return Object.keys(FAULT_SECTIONS).includes(rule);
}

export function tooLarge(maxItemBytes: number): string {
  return `this item is larger than maxItemBytes, which is ${maxItemBytes}`;
}

export function tooDeep(maxDepth: number): string {
  return `items are nested deeper than maxDepth (${maxDepth})`;
}
