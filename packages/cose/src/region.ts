import type { Path, Profile, Violation } from "@cbor-profiles/cbor";
import { VALID } from "@cbor-profiles/cbor/internal";
import {
  assembleProfile,
  CborNode,
  fault,
  type Inspection,
  inspect,
  locate,
  MOST_JOINED_LEVELS,
  movedOut,
  type OffsetMap,
  type Pipeline,
  payloadOffsets,
  pipelineOf,
  placesAt,
  TOO_MANY_JOINS,
} from "@cbor-profiles/core";
import type { CoseViolation, Layer, NotExamined } from "./result.js";

/** All that COSE itself asks of its CBOR. */
export const LEGAL: Profile = assembleProfile({ name: "COSE", extends: VALID });

/** A message's tag and array stand around each byte string that is opened. */
const DEPTH_OF_A_MESSAGE = 2;

/** What a printer should know about the item at an offset. */
export interface Remark {
  name?: string;
  opens?: boolean;
}

/** What one run of the checker shares between all its regions. */
export class Examination {
  valid = true;
  /** How many more violations are worth keeping. */
  room: number;
  readonly remarks = new Map<number, Remark>();
  readonly pipeline: Pipeline;

  constructor(
    readonly profile: Profile,
    readonly maxDepth: number,
    maxViolations: number,
    readonly isCwt: boolean,
    readonly opensPayload: boolean | undefined,
  ) {
    this.room = maxViolations + 1;
    // A profile may drop these rules, but COSE does not.
    const missing = VALID.rules.filter(({ id }) => !profile.rules.some((rule) => rule.id === id));
    this.pipeline = pipelineOf(
      missing.length > 0 ? assembleProfile({ name: profile.name, extends: profile, rules: missing }) : profile,
    );
  }
}

/** The outer bytes, or the CBOR inside one byte string. It holds what was found there until paths can be named. */
export class Region {
  /** Absent where the bytes are not one well-formed item. */
  readonly root: CborNode | undefined;
  private readonly found: Violation[] = [];
  private news: boolean | undefined;
  /** Findings that still lack their path. */
  private readonly reported: Omit<Violation, "path">[] = [];
  private readonly skipped: { offset: number; message: string }[] = [];
  private readonly names = new Map<number, string>();
  private readonly inner: [string: CborNode, region: Region][] = [];

  constructor(
    readonly examination: Examination,
    private readonly bytes: Uint8Array,
    readonly layer: Layer = "envelope",
    private readonly toOuter: OffsetMap = (offset) => offset,
    private readonly depth = 0,
    private readonly joins = 0,
    extent: "one" | "sequence" = "one",
  ) {
    const inspection: Inspection = {
      pipeline: pipelineOf(LEGAL),
      maxDepth: examination.maxDepth,
      maxViolations: Math.max(examination.room, 1),
      depth,
      extent,
    };
    const invalid = inspect(bytes, inspection);
    if (invalid.length > 0) this.invalidate();
    const findings = examination.room > 0 ? inspect(bytes, { ...inspection, pipeline: examination.pipeline }) : [];
    if (findings.length > 0) this.found = locate(bytes, 0, findings);
    examination.room -= findings.length;
    const isWhole =
      invalid.length <= (inspection.maxViolations as number) && invalid.every(({ subscriber }) => subscriber);
    this.root = isWhole && extent === "one" ? new CborNode(bytes, 0) : undefined;
  }

  /** COSE does not care what its payload holds; a CWT does. */
  private invalidate(): void {
    if (this.layer !== "payload" || this.examination.isCwt) this.examination.valid = false;
  }

  /** Records a fault against COSE or CWT themselves, or with `isLegal`, against the profile alone. */
  report({ start, end }: CborNode, rule: string, message: string, spec: string, isLegal = false): void {
    if (!isLegal) this.invalidate();
    // The profile's findings must not crowd out the reason why a message is invalid.
    if (this.examination.room-- > 0 || this.reported.length === 0)
      this.reported.push({ rule, offset: start, length: end - start, message, spec });
  }

  skip({ start }: CborNode, message: string): void {
    this.skipped.push({ offset: start, message });
  }

  /** Names the step that leads to an item. A printer shows the name at the item's key, if it has one. */
  name(node: CborNode, name: string, key = node): void {
    this.names.set(node.start, name);
    this.remark(key, { name });
  }

  remark(node: CborNode, remark: Remark): void {
    const { remarks } = this.examination;
    const offset = this.toOuter(node.start);
    remarks.set(offset, { ...remarks.get(offset), ...remark });
  }

  /** The region inside a byte string. Whatever lies within a payload belongs to the payload's layer. */
  open(string: CborNode, layer: Layer, extent?: "sequence"): Region | undefined {
    const joins = this.joins + Number(string.indefinite);
    if (joins > MOST_JOINED_LEVELS) {
      this.report(string, "limit", TOO_MANY_JOINS, fault("limit", "").spec);
      return undefined;
    }
    const toHere = payloadOffsets(string);
    const shift = this.joins === 0 && !string.indefinite ? this.toOuter(toHere(0)) : undefined;
    const toOuter: OffsetMap =
      shift === undefined ? (offset) => this.toOuter(toHere(offset)) : (offset) => shift + offset;
    const innerLayer = this.layer === "envelope" ? layer : this.layer;
    const region = new Region(
      this.examination,
      string.payload as Uint8Array,
      innerLayer,
      toOuter,
      this.depth + DEPTH_OF_A_MESSAGE,
      joins,
      extent,
    );
    this.inner.push([string, region]);
    if (region.root) this.remark(string, { opens: true });
    return region;
  }

  private hasNews(): boolean {
    this.news ??=
      this.found.length + this.reported.length + this.skipped.length > 0 ||
      this.inner.some(([, region]) => region.hasNews());
    return this.news;
  }

  /** Adds all that was found here and further in, with named paths and outer offsets. */
  collect(base: Path, violations: CoseViolation[], notExamined: NotExamined[]): void {
    const inner = this.inner.filter(([, region]) => region.hasNews());
    const offsets = [...this.reported, ...this.skipped]
      .map(({ offset }) => offset)
      .concat(inner.map(([{ start }]) => start));
    const places = placesAt(this.bytes, 0, offsets);
    const pathAt = (offset: number): Path => this.named(base, places.get(offset)?.path ?? []);
    const add = (violation: Violation): number =>
      violations.push({ ...movedOut(violation, this.toOuter), layer: this.layer });
    for (const violation of this.reported) add({ ...violation, path: pathAt(violation.offset) });
    for (const violation of this.found) add({ ...violation, path: this.named(base, violation.path) });
    for (const { offset, message } of this.skipped)
      notExamined.push({ offset: this.toOuter(offset), path: pathAt(offset), message });
    for (const [{ start }, region] of inner) region.collect(pathAt(start), violations, notExamined);
  }

  private named(base: Path, path: Path): Path {
    let node = this.root;
    return base.concat(
      path.map((step) => {
        node = node?.get(step);
        return (node && this.names.get(node.start)) ?? step;
      }),
    );
  }
}
