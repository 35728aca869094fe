import { type BytesLike, type CheckOptions, type CheckResult, check, type Violation } from "@cbor-profiles/cbor";
import { copyOfOptions, resolveLimits, withinLimits } from "@cbor-profiles/cbor/internal";
import {
  argumentAt,
  CborNode,
  embeddingKindOf,
  escaped,
  guarded,
  ItemScanner,
  inspect,
  itemsInside,
  lastOf,
  pipelineOf,
  quote,
  toBytes,
  toHex,
  utf8Slice,
  wellFormed,
} from "@cbor-profiles/core";
import { DEEPEST_INDENT } from "./printer.js";
import { scalarNotation } from "./scalar-notation.js";

const BYTES_PER_LINE = 16;
const WIDEST_HEX_COLUMN = 44;

/** One line of annotated hex: a head, a break, or part of a string's content. */
export interface HexLine {
  readonly from: number;
  readonly to: number;
  readonly level: number;
  readonly comment: string;
}

/** Options for `annotate`. */
export interface AnnotateOptions extends Omit<CheckOptions, "embedded"> {
  /** Opens and checks the CBOR inside tags 24 and 63. `"all"` also opens every byte string that looks like CBOR. */
  readonly embedded?: boolean | "all";
}

/**
 * Commented hex, an item a line, with each violation of the profile under its item. Broken input is explained up to
 * its fault, and the rest follows as plain hex. The result reads back as the same bytes.
 * @param bytes The encoded CBOR.
 * @param options How to read or print it. Each option has a default.
 * @example
 * console.log(annotate(bytes));
 */
export const annotate: (bytes: BytesLike, options?: CheckOptions | AnnotateOptions) => string = /* @__PURE__ */ guarded(
  function annotate(bytes: BytesLike, options: CheckOptions | AnnotateOptions = {}): string {
    const source = toBytes(bytes);
    const given = copyOfOptions(options);
    return annotateAt(source, 0, check(source, given), given);
  },
);

/** Like `annotate`, for bytes that have already been checked and that start at offset `base` in a stream. */
export function annotateAt(
  source: Uint8Array,
  base: number,
  { violations, cutShort }: CheckResult,
  options: AnnotateOptions,
): string {
  return withinLimits(resolveLimits(options).pipeline.profile.name, () => {
    const lines = hexLines(source, options);
    const hexOf = ({ from, to, level }: HexLine): string =>
      "  ".repeat(Math.min(level, DEEPEST_INDENT)) + toHex(source.subarray(from, to));
    const hexes = lines.map(hexOf);
    const width = hexes.reduce(
      (widest, hex) => (hex.length > WIDEST_HEX_COLUMN ? widest : Math.max(widest, hex.length)),
      0,
    );
    const row = (hex: string, comment: string): string => (comment === "" ? hex : `${hex.padEnd(width)} # ${comment}`);
    const rows: string[] = [];
    let reported = 0;
    const reportBefore = (offset: number): void => {
      for (; violations[reported]?.offset < offset; reported++)
        rows.push(row("", annotationFor(violations[reported], base)));
    };
    lines.forEach((line, index) => {
      rows.push(row(hexes[index], line.comment));
      reportBefore(line.to);
    });
    reportBefore(Number.POSITIVE_INFINITY);
    if (cutShort) rows.push(row("", "more violations are left out"));
    return rows.join("\n");
  });
}

function annotationFor({ offset, rule, message, guessed }: Violation, base: number): string {
  return escaped(`^ byte ${base + offset}, ${rule}${guessed ? " (guessed)" : ""}: ${message}`);
}

/** Lines that cover every byte of the input once, in order. */
export function hexLines(bytes: Uint8Array, options: AnnotateOptions): HexLine[] {
  const { maxDepth } = resolveLimits(options);
  const [fault] = inspect(bytes, {
    pipeline: pipelineOf(wellFormed),
    maxDepth,
    extent: options.sequence ? "sequence" : "one",
  });
  const readable = fault === undefined || fault.rule === "truncated" ? bytes : bytes.subarray(0, fault.offset);
  const lines: HexLine[] = [];
  const addPlain = (from: number, to: number, level: number, comment: (from: number, to: number) => string): void => {
    for (let at = from; at < to; at += BYTES_PER_LINE) {
      const end = Math.min(to, at + BYTES_PER_LINE);
      lines.push({ from: at, to: end, level, comment: comment(at, end) });
    }
  };

  function addItems(source: Uint8Array, start: number, baseLevel: number, baseDepth: number): void {
    const open: CborNode[] = [];
    const visitor = {
      enter(at: number): undefined {
        const node = new CborNode(source, at);
        const tag = lastOf(open)?.tag;
        const depth = baseDepth + open.length;
        const level = baseLevel + open.push(node) - 1;
        const from = at + node.headLength;
        if (from > source.length) return;
        lines.push({ from: at, to: from, level, comment: describeHead(node) });
        if ((node.type !== "bytes" && node.type !== "text") || node.indefinite) return;
        const to = from + argumentAt(source, at);
        const isChunk = open[open.length - 2]?.type === "bytes";
        const isWhole = node.type === "bytes" && to <= source.length && !isChunk;
        const embeddingKind = isWhole ? embeddingKindOf(node, tag, options.embedded) : undefined;
        if (
          embeddingKind &&
          itemsInside(node, embeddingKind === "sequence" ? embeddingKind : "one", { depth, maxDepth })
        )
          addItems(source.subarray(0, to), from, level + 1, depth);
        else
          addPlain(
            from,
            Math.min(to, source.length),
            level + 1,
            node.type === "text" ? textComment(source, from, to) : () => "",
          );
      },
      leave(end: number): void {
        if (open.pop()?.indefinite)
          lines.push({ from: end - 1, to: end, level: baseLevel + open.length, comment: "break" });
      },
    };
    const scanner = new ItemScanner(start);
    while (scanner.position < source.length && scanner.advance(source, visitor) === "complete");
  }

  addItems(readable, 0, 0, 0);
  const explained = lastOf(lines)?.to ?? 0;
  addPlain(explained, bytes.length, 0, (from) => (from === explained ? "not read" : ""));
  return lines;
}

/** Each line shows the characters that start in it. */
function textComment(source: Uint8Array, start: number, end: number): (from: number, to: number) => string {
  const aligned = (offset: number): number => {
    let at = offset;
    while (at > start && at < end && at < offset + 3 && source[at] >> 6 === 2) at++;
    return at;
  };
  return (from, to) => quote(utf8Slice(source, aligned(from), aligned(to)));
}

function describeHead(node: CborNode): string {
  const { type } = node;
  if (type === "integer") return `${node.source[node.start] < 0x20 ? "unsigned" : "negative"}(${node.value})`;
  if (type === "float") return `float${8 * (node.headLength - 1)}(${scalarNotation(node).split("_")[0]})`;
  return type === "simple" ? scalarNotation(node) : `${type}(${node.argument ?? "*"})`;
}
