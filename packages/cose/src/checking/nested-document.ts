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

/** Opening a byte string adds two levels of depth, for the tag and the array of the message around it. */
const DEPTH_OF_A_MESSAGE = 2;

/** A rule's id, and the section of the specification that states the rule. */
export type RuleReference = readonly [rule: string, spec: string];

/** How a nested document lies within the outermost input. */
export interface Nesting {
  readonly offsetMap: OffsetMap;
  readonly depth: number;
  readonly layer: Layer;
  /**
   * How many enclosing byte strings are opaque to COSE. A fault invalidates only structures at its own opaque depth, so
   * a faulty receipt leaves the message around it valid.
   */
  readonly opaqueDepth: number;
  /** Whether a string around it was opened only because it looks like CBOR. */
  readonly isGuessed?: boolean;
  /**
   * Whether only unsigned data says what these bytes mean. No byte string in them is then exempt from the search for
   * embedded CBOR.
   */
  readonly isPresumed?: boolean;
}

export interface OpenOptions {
  readonly layer: Layer;
  /** Whether the enclosing structure stays valid whatever the byte string contains. */
  readonly isOpaque?: boolean;
  readonly embeddingKind?: EmbeddingKind;
  readonly isPresumed?: boolean;
}

/** All that a check found, with named paths and with offsets in the outermost input. */
export interface FindingLists {
  readonly violations: CoseViolation[];
  readonly warnings: CoseViolation[];
  readonly notExamined: NotExamined[];
}

/**
 * One CBOR document in a check: the outermost input, or the content of a byte string such as a protected header. It
 * keeps its findings until `collect`, because the names in their paths are known only at the end.
 */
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
  /** The offsets of byte strings whose meaning is known, opened or not. The search for embedded CBOR skips them. */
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

  /** Records the profile's `findings` and the `faults` against `COSE_VALIDITY`, which apply even if the profile is looser. */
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
    // A truncated document has its fault just past its last byte, which can be outside the message. Move it inside.
    const inside = Math.min(offset, this.bytes.length - 1);
    const { offsetMap, opaqueDepth } = this.nesting;
    this.context.invalidAt.push({ offset: offsetMap.outerOffset(inside), opaqueDepth });
  }

  /** Records a violation that makes the message invalid as COSE or as a CWT. */
  reportInvalid(node: CborNode, reference: RuleReference, message: string): void {
    this.invalidate(node.start);
    this.report(node, reference, message);
  }

  /** Records a violation that leaves the message valid. */
  report(node: CborNode, reference: RuleReference, message: string): void {
    // The first report is kept even over budget, so that profile violations cannot hide why a message is invalid.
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

  /** Names an item for use in paths. A printer shows the name at the item's key, if it has one. */
  name(node: CborNode, name: string, key: CborNode = node): void {
    this.names.push([node.start, name]);
    if (this.context.settings.annotator) this.annotate(key, { name });
  }

  /** Annotates an integer with its name in an IANA registry, for a printer. */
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

  /** Records that a node has been checked, so that a search does not check it again. */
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

  /** Opens the document inside a byte string. Within a protected header or payload, it keeps that layer instead of `layer`. */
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

  /** The documents that have been opened directly from this one. */
  get opened(): readonly NestedDocument[] {
    return this.inner.map(([, doc]) => doc);
  }

  /** Adds the findings of this document and of those nested in it, with their full paths and outer offsets. */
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
