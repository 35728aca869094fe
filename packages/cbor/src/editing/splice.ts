import {
  BREAK,
  BYTES,
  type CborNode,
  indefiniteHead,
  type OwnedBytes,
  Sink,
  shortestHeadLength,
  sizedHead,
} from "@cbor-profiles/core";

/** Bytes to stand in place of a range. */
export interface Edit {
  readonly from: number;
  readonly to: number;
  readonly bytes: Uint8Array;
}

/**
 * One edit and the changes that it forces on enclosing heads. They are collected from the inside out, so that the other
 * bytes are copied only once.
 */
export class Splice {
  /** The edits, in descending order of offset. */
  private edits: Edit[] = [];
  private growth = 0;

  constructor(edit: Edit) {
    this.add(edit);
  }

  private add(edit: Edit): void {
    this.edits.push(edit);
    this.growth += edit.bytes.length - (edit.to - edit.from);
  }

  /** Adds to the length in an item's head. */
  lengthen(node: CborNode, more: number): void {
    if (node.indefinite || more === 0) return;
    const sink = new Sink();
    writeHead(sink, node, Number(node.argument) + more);
    this.add({ from: node.start, to: node.start + node.headLength, bytes: sink.output() });
  }

  /** Updates the byte string that encloses all the edits so far, so that it fits its new content. */
  enclose(string: CborNode): void {
    if (!string.indefinite) {
      this.lengthen(string, this.growth);
      return;
    }
    const payload = string.payload as Uint8Array;
    const bytes = inChunks(this.applyTo(payload, 0, payload.length), string.children);
    [this.edits, this.growth] = [[], 0];
    this.add({ from: string.start, to: string.end, bytes });
  }

  applyTo(source: Uint8Array, start: number, end: number): OwnedBytes {
    const result = new Uint8Array(end - start + this.growth);
    let [read, written] = [end, result.length];
    for (const { from, to, bytes } of [...this.edits, { from: start, to: start, bytes: new Uint8Array() }]) {
      written -= read - to;
      result.set(source.subarray(to, read), written);
      written -= bytes.length;
      result.set(bytes, written);
      read = from;
    }
    return result;
  }
}

/** A head that was the shortest stays so. Any other keeps its width where the length fits. */
function writeHead(sink: Sink, old: CborNode, length: number): void {
  const shortest = shortestHeadLength(length);
  const wasShortest = shortestHeadLength(Number(old.argument)) === old.headLength;
  sizedHead(sink, old.first >> 5, length, wasShortest ? shortest : Math.max(shortest, old.headLength));
}

/**
 * Splits new content into chunks of the old sizes. No chunk grows past the largest old one, because protocols may limit
 * chunk size.
 */
function inChunks(content: Uint8Array, chunks: readonly CborNode[]): Uint8Array {
  const sizes = chunks.map(({ argument }) => Number(argument));
  const largest = sizes.reduce((a, b) => Math.max(a, b));
  const total = sizes.reduce((a, b) => a + b);
  if (content.length > total) sizes[sizes.length - 1] = largest;
  const sink = new Sink();
  indefiniteHead(sink, BYTES);
  for (let at = 0, index = 0; at < content.length || (content.length === total && index < sizes.length); index++) {
    const size = Math.min(sizes[index] ?? largest, content.length - at);
    if (index < chunks.length) writeHead(sink, chunks[index], size);
    else sink.head(BYTES, size);
    sink.range(content, at, at + size);
    at += size;
  }
  sink.byte(BREAK);
  return sink.output();
}
