import type { CborNode } from "@cbor-profiles/cbor";
import type { TypeOf } from "../schema/syntax.js";
import type { Matcher } from "./matcher.js";
import type { Mismatch } from "./mismatch.js";
import type { Scope } from "./scope.js";
/** One operator, applied to one item. */
export interface Use {
  readonly matcher: Matcher;
  readonly type: TypeOf<"control">;
  readonly node: CborNode;
  readonly scope: Scope;
  readonly depth: number;
}

/** Judges an item that has matched the operator's target. */
export type Control = (use: Use) => Mismatch | boolean | undefined;
