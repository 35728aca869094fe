import { CborError, type CborNode } from "@cbor-profiles/cbor";
import { fault, lastOf, type OffsetMap, toPath } from "@cbor-profiles/core";
import { CheckContext, type CheckSettings, type VisitedStructure } from "./check-context.js";
import { type CheckReport, checkItem, type ItemLocation, resultOf } from "./check-item.js";
import { hasMessageShape, identify } from "./identify.js";
import type { Expectation } from "./message.js";
import { looksLikeCose, nearMissIn } from "./recognize.js";
import type { CoseResult, CoseViolation, FoundCose, Layer } from "./result.js";
import { type Document, type WalkPosition, walkDocument } from "./walk.js";

/** A message or key that a search found, with the details that the command line and the playground need. */
export interface Find {
  readonly found: FoundCose;
  readonly isCwt: boolean;
  /** How many other finds enclose it. */
  readonly level: number;
  /** Whether it lies in a byte string of its document, which may itself be hashed or signed. */
  readonly isEnclosed: boolean;
}

/** One check, of a find and of all the messages and keys that are opened within it. */
interface CheckRun {
  readonly context: CheckContext;
  readonly report: CheckReport;
  /** The bytes in which the find lies. */
  readonly source: Uint8Array;
}

type Range = readonly [start: number, end: number];

/** A find that encloses the node being visited. */
interface Enclosing {
  readonly end: number;
  readonly run: CheckRun;
  layerAt(offset: number): Layer;
}

/** The budget for building paths and checking bytes again, for each byte of input. Only contrived nesting comes near it. */
const WORK_PER_BYTE = 32;
const BASE_WORK = 2 ** 22;

export interface SearchOptions extends Expectation {
  /** Checks the root as these options describe it, even if it does not look like COSE. */
  readonly isRootCose?: boolean;
  /** Called for each array that was evidently meant to be a message, but is not one. */
  readonly onNearMiss?: (warning: CoseViolation) => void;
}

export function searchDocument(
  document: Document,
  settings: CheckSettings,
  { isRootCose, onNearMiss, ...expected }: SearchOptions,
): Find[] {
  const root = "key" in document ? document.key : document;
  const search = new Search(settings, BASE_WORK + WORK_PER_BYTE * root.end);
  const { opensPayload, isCwt, hasClaims } = expected;
  walkDocument(document, settings.maxDepth, (node, position) => {
    if (isRootCose && node === root) search.add(node, position, expected);
    else if (search.isWanted(node, position))
      search.add(node, position, { opensPayload, hasClaims, isCwt: isCwt && node.type !== "map" });
    else if (onNearMiss) search.warnOfNearMiss(node, position, onNearMiss);
  });
  return search.finds;
}

/** Does not check again what an earlier check has visited, so that nested tokens take linear time. */
class Search {
  readonly finds: Find[] = [];
  private readonly visited = new Map<number, VisitedStructure | undefined>();
  private readonly enclosing: Enclosing[] = [];
  private nearMisses = 0;

  constructor(
    private readonly settings: CheckSettings,
    private workLeft: number,
  ) {}

  isWanted(node: CborNode, position: WalkPosition): boolean {
    const offset = position.offsetMap.outerOffset(node.start);
    return this.visited.has(offset) ? this.visited.get(offset) !== undefined : looksLikeCose(node, position);
  }

  warnOfNearMiss(node: CborNode, position: WalkPosition, warn: (warning: CoseViolation) => void): void {
    const [offset, end] = rangeOf(node, position.offsetMap);
    const defect =
      this.visited.has(offset) || this.nearMisses >= this.settings.maxViolations ? undefined : nearMissIn(node);
    if (defect === undefined) return;
    this.nearMisses++;
    const message = `this looks like a COSE message, but was not checked as one: ${defect}`;
    const path = toPath(position.path());
    warn({
      rule: "cose-structure",
      offset,
      length: end - offset,
      path,
      message,
      spec: "RFC 9052 §2",
      layer: "envelope",
    });
  }

  add(node: CborNode, position: WalkPosition, expected: Expectation): void {
    const { enclosing } = this;
    const { offsetMap, depth } = position;
    const [offset, end] = rangeOf(node, offsetMap);
    while ((lastOf(enclosing)?.end ?? end) <= offset) enclosing.pop();
    const around = lastOf(enclosing);
    const layer = around?.layerAt(offset) ?? "envelope";
    const path = toPath(position.path());
    const structure = around && this.visited.get(offset);
    const run = structure
      ? around.run
      : this.runCheck(node, expected, {
          offsetMap: offsetMap.from(node.start),
          depth,
          layer,
          path,
          extensions: position.extensions,
        });
    const result = structure ? resultWithin(run, structure, offset, end) : resultOf(run.context, run.report);
    const { isCwt } = structure ?? run.report;
    this.workLeft -= path.length;
    if (this.workLeft < 0)
      throw new CborError(
        fault("limit", "too much COSE is nested too deeply to be listed", offset, end - offset, path),
        "",
      );
    this.finds.push({
      found: { path, offset, bytes: node.bytes, ...result },
      isCwt,
      level: enclosing.length,
      isEnclosed: position.isEnclosed,
    });
    enclosing.push({ end, run, layerAt: layer === "envelope" ? layersOf(node, offsetMap) : () => layer });
  }

  private runCheck(node: CborNode, expected: Expectation, location: ItemLocation): CheckRun {
    const { bytes, source } = node;
    const context = new CheckContext(this.settings, this.visited);
    const report = checkItem(context, bytes, expected, location);
    const { violations, warnings, notExamined, overflow } = report;
    // Continuing would check every deeper level again, each time until the stack overflows.
    if (overflow) throw new CborError(overflow, "");
    this.workLeft -= location.path.length * (violations.length + warnings.length + notExamined.length);
    if (lastOf(this.enclosing)?.run.source === source) this.workLeft -= bytes.length;
    return { context, report, source };
  }
}

function rangeOf({ start, end }: CborNode, offsetMap: OffsetMap): Range {
  return [offsetMap.outerOffset(start), offsetMap.outerOffset(end - 1) + 1];
}

/** Maps an offset in a message to its layer. Only the issuer can correct what lies in the protected header or the payload. */
function layersOf(node: CborNode, offsetMap: OffsetMap): (offset: number) => Layer {
  const { body } = identify(node);
  if (!hasMessageShape(body)) return () => "envelope";
  const [[, protectedEnd], , [payloadStart, payloadEnd]] = body.children.map((field) => rangeOf(field, offsetMap));
  return (offset) =>
    offset < protectedEnd ? "protected" : offset >= payloadStart && offset < payloadEnd ? "payload" : "envelope";
}

/** Builds the result for a structure that an enclosing check visited, from the findings within its byte range. */
function resultWithin(
  { context, report }: CheckRun,
  { type, opaqueDepth }: VisitedStructure,
  start: number,
  end: number,
): CoseResult {
  const within = <Item extends { offset: number }>(list: Item[]): Item[] =>
    list.slice(lowerBound(list, start), lowerBound(list, end));
  const { maxViolations } = context.settings;
  const violations = within(report.violations).slice(0, maxViolations);
  // Once the check has reached `maxViolations`, some may be unrecorded, so no structure in it can be reported as ok.
  const isCut = report.violations.length > maxViolations;
  const valid = !within(context.invalidAt).some((entry) => entry.opaqueDepth === opaqueDepth);
  const result = {
    ok: !isCut && violations.length === 0,
    valid,
    type,
    violations,
    warnings: within(report.warnings),
    notExamined: within(report.notExamined),
  };
  return isCut ? { ...result, cutShort: true } : result;
}

function lowerBound(sorted: readonly { offset: number }[], offset: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle].offset < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
