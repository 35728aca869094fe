/** Runs the checker over some bytes. It does not look into byte strings; `violationsOf` does. */

import { requireIntact } from "../model/bytes-like.js";
import { engineLimit } from "../model/engine-limit.js";
import { counted } from "../model/quote.js";
import { fault, tooLarge } from "../model/violation.js";
import type { Limits } from "../rules/pipeline.js";
import { isHex } from "../wire/hex.js";
import { leastEnd } from "../wire/item-scanner.js";
import { utf8Slice } from "../wire/text.js";
import { Checker, type Listeners } from "./checker.js";
import { type Finding, FindingCollector, STOPPED } from "./findings.js";

export const DEFAULT_MAX_DEPTH = 1024;
export const DEFAULT_MAX_VIOLATIONS = 1000;

/** Exactly one item, the first item whatever follows it, or any number of items. */
export type Extent = "one" | "first" | "sequence";

export interface Inspection extends Limits, Listeners {
  readonly maxViolations?: number;
  readonly extent?: Extent;
  readonly start?: number;
  /** How many items stand around these bytes. */
  readonly depth?: number;
  /** Takes what the rules find, as they find it, in place of the result. */
  readonly onFinding?: (finding: Finding) => void;
  /** Told of each byte string that could hold CBOR, but that `embedded` leaves shut. */
  readonly onUnopened?: () => void;
}

/** What is wrong with some bytes, in offset order. There are more findings than `maxViolations` if it was cut short. */
export function inspect(bytes: Uint8Array, inspection: Inspection): Finding[] {
  const { extent = "one", start = 0, depth = 0, maxViolations = DEFAULT_MAX_VIOLATIONS, maxItemBytes } = inspection;
  const findings = new FindingCollector(maxViolations, inspection.onFinding);
  const checker = new Checker(bytes, inspection, findings);
  const { list } = findings;
  let from = start;
  checker.position = start;
  try {
    let isDue = extent !== "sequence" || start < checker.end;
    while (isDue) {
      from = checker.position;
      checker.item(depth);
      if (maxItemBytes !== undefined && checker.position - from > maxItemBytes)
        findings.limit(from, checker.position - from, tooLarge(maxItemBytes));
      isDue = extent === "sequence" && checker.position < checker.end && findings.wants(checker.position);
    }
    if (extent === "one" && checker.position < checker.end) refuseRest(findings, checker);
  } catch (error) {
    requireIntact(bytes, checker.end);
    const stop = error === STOPPED ? (list.pop() as Finding) : engineLimitFault(engineLimit(error), checker);
    const hint = extent === "one" && start === 0 && !stop.subscriber && stop.rule !== "limit" ? textHint(bytes) : "";
    // More bytes are of no help to an item that would then be too large.
    const cannotFit =
      stop.rule === "truncated" && maxItemBytes !== undefined && leastEnd(bytes, from) - from > maxItemBytes;
    if (cannotFit) list.push(fault("limit", tooLarge(maxItemBytes), from, bytes.length - from));
    else list.push({ ...stop, message: stop.message + hint });
  }
  requireIntact(bytes, checker.end);
  return list.length < 2 ? list : list.sort((a, b) => a.offset - b.offset || rankOf(a) - rankOf(b));
}

function rankOf({ subscriber }: Finding): number {
  return subscriber?.rank ?? Number.MAX_SAFE_INTEGER;
}

function refuseRest(findings: FindingCollector, { position, end }: Checker): never {
  const message = `the input must end with its one item, but goes on for ${counted(end - position, "byte")}`;
  findings.stop("trailing-bytes", position, end - position, message);
}

/** The fault for a limit that was met at the last byte read. */
export function engineLimitFault(message: string, { position, end }: { position: number; end: number }): Finding {
  return fault("limit", message, Math.max(0, Math.min(position, end) - 1), 1);
}

/** Fewer bytes can be printable by chance. */
const SHORTEST_TEXT = 6;

/** What to add to a fault of form where the input is most likely text that someone forgot to decode. */
function textHint(bytes: Uint8Array): string {
  const isPrintable = (byte: number): boolean => (byte >= 0x20 && byte < 0x7f) || byte === 0x0a || byte === 0x0d;
  if (bytes.length < SHORTEST_TEXT || !bytes.every(isPrintable)) return "";
  const form = isHex(utf8Slice(bytes, 0, Math.min(bytes.length, 256)).trim())
    ? "hex text"
    : "text, such as base64 or JSON";
  return `. The input looks like ${form}; CBOR is binary, so decode that first`;
}
