import type { Path, Violation } from "@cbor-profiles/cbor";
import {
  CborNode,
  type EmbeddingKind,
  type Finding,
  fault,
  type Inspection,
  inspect,
  locate,
  type OffsetMap,
  type Place,
  pathWithin,
  pipelineOf,
  placesAt,
  TOO_MANY_JOINS,
  toPath,
} from "@cbor-profiles/core";
import { type Annotation, type CheckContext, COSE_VALIDITY, type VisitedStructure } from "./check-context.js";
import type { Registry } from "./labels.js";
import type { CoseViolation, Layer, NotExamined } from "./result.js";

/** A message's tag and array stand around each byte string that is opened. */
const DEPTH_OF_A_MESSAGE = 2;

/** A rule id and its source. */
export type RuleReference = readonly [rule: string, spec: string];

/** Where a region stands. */
export interface Nesting {
  readonly offsetMap: OffsetMap;
  readonly depth: number;
  readonly layer: Layer;
  /** How many strings around it hold what COSE does not care about. A fault makes only what has its own scope invalid. */
  readonly opaqueDepth: number;
  /** Whether a string around it was opened only because it looks like CBOR. */
  readonly isGuessed?: boolean;
  /** Whether only something unsigned says what these bytes mean. No string in them then counts as opaque. */
  readonly isPresumed?: boolean;
}

export interface OpenOptions {
  readonly layer: Layer;
  /** Whether the holder stays valid whatever the string holds. */
  readonly isOpaque?: boolean;
  readonly embeddingKind?: EmbeddingKind;
  readonly isPresumed?: boolean;
}

/** All that was found, with named paths and outer offsets. */
export interface FindingLists {
  readonly violations: CoseViolation[];
  readonly warnings: CoseViolation[];
  readonly notExamined: NotExamined[];
}

/** The outer bytes, or the CBOR inside one byte string. It holds what was found there until paths can be named. */
export class NestedDocument {
  /** Absent where the bytes are not one well-formed item. */
  readonly root: CborNode | undefined;
  readonly isWellFormed: boolean;
  private found: Finding[] = [];
  /** Findings that still lack their path. */
  private readonly pending: [list: keyof FindingLists, finding: Omit<Violation, "path">][] = [];
  private hasFindings = false;
  private hasReported = false;
  private readonly names: [offset: number, name: string][] = [];
  private readonly inner: [offset: number, doc: NestedDocument][] = [];
  /** The byte strings whose meaning is known, whether they were opened or not. */
  private readonly handled = new Set<number>();

  constructor(
    readonly context: CheckContext,
    readonly bytes: Uint8Array,
    readonly nesting: Nesting,
    private readonly outer?: NestedDocument | undefined,
    extent: "one" | "sequence" = "one",
  ) {
    const { pipeline, maxDepth, maxItemBytes } = context.settings;
    const { depth } = nesting;
    const maxViolations = Math.max(context.violationsLeft, 1);
    const inspection: Inspection = {
      pipeline,
      maxDepth,
      maxItemBytes,
      maxViolations,
      depth,
      extent,
      isEnclosed: depth > 0,
    };
    const findings = inspect(bytes, inspection);
    const isClean = findings.length === 0 && context.profileImpliesValidity;
    const faults = isClean ? findings : inspect(bytes, { ...inspection, pipeline: pipelineOf(COSE_VALIDITY) });
    if (!isClean) this.keep(findings, faults);
    this.isWellFormed = faults.length <= maxViolations && faults.every(({ subscriber }) => subscriber);
    this.root = this.isWellFormed && extent === "one" ? new CborNode(bytes, 0, bytes.length) : undefined;
  }

  /** A profile may drop or loosen the rules of validity, but COSE does not. */
  private keep(findings: Finding[], faults: Finding[]): void {
    for (const { offset } of faults) this.invalidate(offset);
    if (this.context.violationsLeft <= 0) return;
    const known = new Set(faults.length > 0 ? findings.map(({ rule, offset }) => `${offset} ${rule}`) : []);
    const all = findings.concat(faults.filter(({ rule, offset }) => !known.has(`${offset} ${rule}`)));
    if (all.length === 0) return;
    this.found = all;
    this.context.violationsLeft -= all.length;
    this.markHasFindings();
  }

  private invalidate(offset: number): void {
    // A string that ends too soon has its fault at its end, which can be the end of the message, too.
    const inside = Math.min(offset, this.bytes.length - 1);
    const { offsetMap, opaqueDepth } = this.nesting;
    this.context.invalidAt.push({ offset: offsetMap.outerOffset(inside), opaqueDepth });
  }

  /** Records what COSE or CWT themselves forbid. */
  reportInvalid(node: CborNode, reference: RuleReference, message: string): void {
    this.invalidate(node.start);
    this.report(node, reference, message);
  }

  /** Records a violation that leaves the message valid. */
  report(node: CborNode, reference: RuleReference, message: string): void {
    // The profile's findings must not crowd out the reason why a message is invalid.
    if (this.context.violationsLeft-- > 0 || !this.hasReported) this.add("violations", node, reference, message);
    this.hasReported = true;
  }

  warn(node: CborNode, reference: RuleReference, message: string): void {
    if (this.context.warningsLeft-- > 0) this.add("warnings", node, reference, message);
  }

  /** Records a part that could hold CBOR, and was not opened. */
  skip(node: CborNode, message: string): void {
    if (this.context.skippedLeft-- > 0) this.add("notExamined", node, ["", ""], message);
  }

  private add(list: keyof FindingLists, { start, end }: CborNode, [rule, spec]: RuleReference, message: string): void {
    this.pending.push([list, { rule, offset: start, length: end - start, message, spec }]);
    this.markHasFindings();
  }

  private markHasFindings(): void {
    for (let doc: NestedDocument | undefined = this; doc && !doc.hasFindings; doc = doc.outer) doc.hasFindings = true;
  }

  /** Names the step that leads to an item. A printer shows the name at the item's key, if it has one. */
  name(node: CborNode, name: string, key: CborNode = node): void {
    this.names.push([node.start, name]);
    if (this.context.settings.annotator) this.annotate(key, { name });
  }

  /** Has a printer show what a registered number stands for. */
  annotateFromRegistry(node: CborNode | undefined, registry: Registry): void {
    const { annotator } = this.context.settings;
    const name = annotator && node?.type === "integer" ? annotator.nameIn(registry, node.value) : undefined;
    if (node && name) this.annotate(node, { name });
  }

  annotate(node: CborNode, annotation: Annotation): void {
    const annotations = this.context.settings.annotator?.annotations;
    const offset = this.nesting.offsetMap.outerOffset(node.start);
    annotations?.set(offset, { ...annotations.get(offset), ...annotation });
  }

  /** Tells a search that a node needs no examination of its own. */
  markVisited(node: CborNode, structure?: Omit<VisitedStructure, "opaqueDepth">): void {
    const { offsetMap, opaqueDepth } = this.nesting;
    this.context.visited?.set(offsetMap.outerOffset(node.start), structure && { ...structure, opaqueDepth });
  }

  markHandled(string: CborNode): void {
    if (!this.nesting.isPresumed) this.handled.add(string.start);
  }

  isHandled(offset: number): boolean {
    return this.handled.has(offset);
  }

  /** The region inside a byte string. Whatever lies within signed bytes belongs to their layer. */
  open(string: CborNode, { layer, isOpaque, embeddingKind, isPresumed }: OpenOptions): NestedDocument | undefined {
    const { context, nesting } = this;
    this.handled.add(string.start);
    const offsetMap = nesting.offsetMap.inside(string);
    if (offsetMap === undefined) {
      if (embeddingKind === "guess") this.skip(string, TOO_MANY_JOINS);
      else this.reportInvalid(string, ["limit", fault("limit", "").spec], TOO_MANY_JOINS);
      return undefined;
    }
    const inside: Nesting = {
      offsetMap,
      depth: nesting.depth + DEPTH_OF_A_MESSAGE,
      layer: nesting.layer === "envelope" ? layer : nesting.layer,
      opaqueDepth: nesting.opaqueDepth + (isOpaque || embeddingKind === "guess" ? 1 : 0),
      isGuessed: nesting.isGuessed || embeddingKind === "guess",
      isPresumed: nesting.isPresumed || isPresumed,
    };
    const extent = embeddingKind === "sequence" ? embeddingKind : "one";
    const doc = new NestedDocument(context, string.payload as Uint8Array, inside, this, extent);
    this.inner.push([string.start, doc]);
    if (doc.root && context.settings.annotator) this.annotate(string, { opens: true });
    return doc;
  }

  /** The regions that have been opened from this one. */
  get opened(): readonly NestedDocument[] {
    return this.inner.map(([, doc]) => doc);
  }

  /** Adds all that was found here and further in. */
  collect(around: Place, findings: FindingLists): void {
    if (!this.hasFindings) return;
    const { offsetMap, layer, isGuessed } = this.nesting;
    const inner = this.inner.filter(([, doc]) => doc.hasFindings);
    const offsets = this.pending.map(([, { offset }]) => offset).concat(inner.map(([offset]) => offset));
    const naming = { names: new Map(this.names), pipeline: this.context.settings.pipeline };
    const places = placesAt(this.bytes, 0, offsets, naming);
    const pathAt = (offset: number): Path => places.get(offset)?.path ?? [];
    const toOuterViolation = (violation: Omit<Violation, "path">, inside: Path): CoseViolation => {
      const { rule, message, spec } = violation;
      const { offset, length } = offsetMap.outerRange(violation);
      const moved = { rule, offset, length, path: toPath(pathWithin(around, inside)), message, spec, layer };
      return isGuessed ? { ...moved, guessed: true } : moved;
    };
    for (const [list, finding] of this.pending) {
      const violation = toOuterViolation(finding, pathAt(finding.offset));
      const { offset, path, message } = violation;
      if (list === "notExamined") findings.notExamined.push({ offset, path, message });
      else findings[list].push(violation);
    }
    for (const violation of locate(this.bytes, 0, this.found, naming))
      findings.violations.push(toOuterViolation(violation, violation.path));
    for (const [offset, doc] of inner) {
      const isInKey = around.isInKey || places.get(offset)?.isInKey === true;
      doc.collect({ path: pathWithin(around, pathAt(offset)), isInKey }, findings);
    }
  }
}
