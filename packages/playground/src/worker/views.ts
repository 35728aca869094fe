import type { CheckOptions, Violation } from "@cbor-profiles/cbor";
import { DEFAULT_MAX_DEPTH, itemsOf, toHex } from "@cbor-profiles/core";
import { type HexLine, hexLines, type Layout, Printer } from "@cbor-profiles/edn/internal";
import type { Segment } from "../messages.js";
import { type Range, segmentsOf } from "./segments.js";

const LINES_SHOWN = 300;
const DEEPEST_INDENT = 8;

/** The bytes and the notation of one input, in which any violation can be lit. */
export class Views {
  private readonly lines: HexLine[];
  private readonly text: string;
  /** The part of the notation that each violation's item became. */
  private readonly spans = new Map<number, Range>();

  constructor(
    private readonly bytes: Uint8Array,
    private readonly violations: readonly Violation[],
    options: CheckOptions,
    isReadable: boolean,
    /** The names of what is in a COSE message. */
    annotations: Layout["annotations"],
  ) {
    this.lines = hexLines(bytes, options);
    const offsets = new Set(violations.map(({ offset }) => offset));
    const onSpan = (offset: number, from: number, to: number): unknown =>
      offsets.has(offset) && this.spans.set(offset, [from, to]);
    const printer = new Printer({
      indent: 2,
      maxDepth: DEFAULT_MAX_DEPTH,
      embedded: options.embedded,
      onSpan,
      annotations,
    });
    this.text = isReadable
      ? printer.print(itemsOf(bytes))
      : "These bytes cannot be read as whole items, so they have no notation.";
  }

  notation(selected: number): Segment[] {
    const lit = this.spans.get(this.violations[selected]?.offset);
    const faults = [...this.spans.values()].map((span): [Range, "fault"] => [span, "fault"]);
    return segmentsOf(this.text, lit ? [...faults, [lit, "selected"]] : faults, lit?.[0]);
  }

  hex(selected: number): Segment[] {
    const { lines, violations } = this;
    const { offset = 0, length = 0 } = violations[selected] ?? {};
    const focus = lines.findIndex(({ to }) => to > offset);
    const first = lines.length > LINES_SHOWN ? Math.max(0, focus - LINES_SHOWN / 4) : 0;
    const shown = lines.slice(first, first + LINES_SHOWN);
    const indentOf = ({ level }: HexLine): string => " ".repeat(Math.min(level, DEEPEST_INDENT));
    const width = Math.min(20, Math.max(...shown.map((line) => indentOf(line).length + 2 * (line.to - line.from))));
    const gutter = `${shown.at(-1)?.from}`.length;
    const segments = shown.flatMap((line): Segment[] => {
      const { from, to, comment } = line;
      const isFault = violations.some((violation) => violation.offset >= from && violation.offset < to);
      const hex = toHex(this.bytes.subarray(from, to));
      return [
        { text: `${`${from}`.padStart(gutter)} │ ${indentOf(line)}` },
        { text: hex, mark: from < offset + length && to > offset ? "selected" : isFault ? "fault" : undefined },
        { text: `${" ".repeat(Math.max(0, width - indentOf(line).length - hex.length))}  ${comment}\n` },
      ];
    });
    return [
      ...(first > 0 ? [{ text: "(earlier lines left out)\n" }] : []),
      ...segments,
      ...(first + LINES_SHOWN < lines.length ? [{ text: "(the rest is left out)" }] : []),
    ];
  }
}
