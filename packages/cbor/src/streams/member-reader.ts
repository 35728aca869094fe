import {
  BREAK,
  concat,
  counted,
  Decoder,
  type DecodeSettings,
  decodeNext,
  endOfItem,
  fault,
  firstViolation,
  guarded,
  type Inspection,
  inspect,
  type Limits,
  type Path,
  pipelineOf,
  stepAt,
  typeOf,
  type Violation,
  violationsOf,
  wellFormed,
} from "@cbor-profiles/core";
import { type Frame, Framer } from "./framer.js";
import { LONGEST_OUTER_HEAD, type OuterHead, outerHeadOf, violationsOfHead } from "./outer-head.js";
import { OuterKeys } from "./outer-keys.js";

export interface MemberSettings {
  readonly limits: Limits;
  readonly maxItemBytes: number;
  /** Without these settings, members are only checked and no values are decoded. */
  readonly decoding?: DecodeSettings;
  /**
   * Receives each violation, and may throw to stop the reading. Offsets and paths count from the start of the stream.
   */
  report(violation: Violation): void;
  /** Returns the violations of the first item in `bytes`. If it is given, every member is checked with it. */
  violationsOf?(bytes: Uint8Array, inspection: Inspection): Violation[];
}

const NO_BYTES = /* @__PURE__ */ new Uint8Array();

/** Reads the members of one outer array or map from chunks. It keeps only one member in memory, and a map's keys. */
export class MemberReader {
  /** Whether a fatal violation has stopped the reading. */
  isStopped = false;
  private start: Uint8Array = NO_BYTES;
  private body: { head: OuterHead; framer: Framer; keys: OuterKeys | undefined } | undefined;
  private received = 0;
  /** The number of items read so far, including a map's keys. */
  private count = 0;
  /** The offset after the outer item, once it has ended. */
  private end: number | undefined;
  private key: { value: unknown; bytes: Uint8Array } | undefined;

  constructor(private readonly settings: MemberSettings) {}

  *push(chunk: Uint8Array): Generator<unknown> {
    this.received += chunk.length;
    const rest = this.body ? chunk : this.begin(chunk);
    if (this.body && this.end === undefined && !this.isStopped) {
      for (const frame of this.body.framer.push(rest)) {
        yield* this.membersIn(frame);
        if (this.end !== undefined || this.isStopped) break;
      }
    }
    if (this.end !== undefined && this.received > this.end && !this.isStopped)
      this.stop(fault("trailing-bytes", "the input must end with its one item, but goes on", this.end, 1));
  }

  /** Called at the end of the stream, to report input that is cut off. */
  finish(): void {
    const { body, received } = this;
    if (this.isStopped || this.end !== undefined) return;
    if (body === undefined) {
      this.refuseStart();
      return;
    }
    for (const frame of body.framer.end()) this.membersIn(frame).next();
    const { start, isMap } = body.head;
    const message = `the input ends ${counted(received - start, "byte")} into this ${isMap ? "map" : "array"} item; more must follow`;
    if (!this.isStopped) this.stop(fault("truncated", message, start, received - start));
  }

  /** Reads the outer head, and returns the part of this chunk that follows it. */
  private begin(chunk: Uint8Array): Uint8Array {
    const { limits, maxItemBytes } = this.settings;
    const before = this.start.length;
    this.start = concat([this.start, chunk.subarray(0, LONGEST_OUTER_HEAD)]);
    const head = outerHeadOf(this.start);
    if (head === "other") this.refuseStart();
    if (typeof head === "string") return NO_BYTES;
    for (const violation of violationsOfHead(this.start, head, limits)) this.report(violation);
    const maxDepth = limits.maxDepth - this.depthUnder(head);
    const framer = new Framer(limits.pipeline.profile.name, maxDepth, maxItemBytes, head.end, this.pathOfNext);
    this.body = { head, framer, keys: head.isMap ? new OuterKeys(limits.pipeline) : undefined };
    if (head.count === 0) this.end = head.end;
    return chunk.subarray(head.end - before);
  }

  private depthUnder({ start }: OuterHead): number {
    return start > 0 ? 2 : 1;
  }

  private refuseStart(): void {
    const { start } = this;
    const isShort = outerHeadOf(start) === "short";
    const broken = firstViolation(isShort ? start : start.subarray(0, 1), {
      ...this.settings.limits,
      pipeline: pipelineOf(wellFormed),
    });
    const message = `members are read from an array or a map, and this is an item of the type ${typeOf(start[0])}`;
    this.stop(broken && (isShort || broken.rule === "malformed") ? broken : fault("unsupported-value", message, 0, 1));
  }

  private *membersIn({ bytes, offset }: Frame): Generator<unknown> {
    const { decoding } = this.settings;
    const { head } = this.body as NonNullable<MemberReader["body"]>;
    const around = { offset, depth: this.depthUnder(head), path: this.pathOfNext };
    const decoder = decoding && new Decoder(bytes, decoding);
    for (let start = 0; start < bytes.length && this.end === undefined; ) {
      if (head.isIndefinite && bytes[start] === BREAK && this.key === undefined) {
        this.end = offset + start + 1;
        return;
      }
      const isKey = head.isMap && this.key === undefined;
      if (isKey || this.settings.violationsOf)
        withinStack(() => this.check(bytes.subarray(start), offset + start, around.depth, isKey));
      if (this.isStopped) return;
      if (decoder) decoder.inKey = isKey;
      const value = decoder && decodeNext(decoder, around);
      const end = decoder ? decoder.position : endOfItem(bytes, start);
      const { key } = this;
      this.key = isKey ? { value, bytes: bytes.slice(start, end) } : undefined;
      if (++this.count === head.count) this.end = offset + end;
      start = end;
      if (decoder && !isKey) yield key ? [key.value, value] : value;
    }
  }

  /** Reports every violation of the first item in `bytes`. */
  private check(bytes: Uint8Array, offset: number, depth: number, isKey: boolean): void {
    const { limits } = this.settings;
    const inspection: Inspection = { pipeline: limits.pipeline, maxDepth: limits.maxDepth, extent: "first", depth };
    const violations = (this.settings.violationsOf ?? violationsOf)(bytes, inspection);
    const isWhole =
      violations.length === 0 || inspect(bytes, { ...inspection, pipeline: pipelineOf(wellFormed) }).length === 0;
    if (isKey && isWhole) violations.push(...(this.body?.keys?.check(bytes.subarray(0, endOfItem(bytes, 0))) ?? []));
    if (violations.length === 0) return;
    const { rules } = limits.pipeline.profile;
    // A key's order is reported at its first byte, like the violations of its head, so those are sorted in the
    // profile's order of rules.
    const rank = ({ rule, offset: at }: Violation): number => (at > 0 ? 0 : rules.findIndex(({ id }) => id === rule));
    if (isKey && isWhole) violations.sort((a, b) => a.offset - b.offset || rank(a) - rank(b));
    const around = this.pathOfNext();
    for (const violation of violations)
      this.settings.report({
        ...violation,
        offset: offset + violation.offset,
        path: isKey ? [] : [...around, ...violation.path],
      });
    this.isStopped = !isWhole;
  }

  private readonly pathOfNext = (): Path => {
    if (!this.body?.head.isMap) return [this.count];
    return this.key ? [stepAt(this.key.bytes, 0, this.settings.limits.pipeline)] : [];
  };

  private report(violation: Violation): void {
    this.settings.report(violation);
    if (violation.rule === "limit") this.isStopped = true;
  }

  private stop(violation: Violation): void {
    this.isStopped = true;
    this.settings.report(violation);
  }
}

/**
 * Guards against stack overflow again, because a generator runs on its consumer's stack after the guarded call has
 * returned.
 */
const withinStack = /* @__PURE__ */ guarded((work: () => void): void => work());
