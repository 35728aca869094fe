import { type CborNode, type OwnedBytes, Sink } from "@cbor-profiles/core";
import { type Captures, eachCapture } from "./captures.js";

/** Applies the captured edits to the bytes from `start` on. If two edits overlap, the first wins. */
export function edited(bytes: Uint8Array, captures: Captures, start = 0): OwnedBytes {
  const edits = [...eachCapture(captures)].filter((capture) => "bytes" in capture);
  const sink = new Sink();
  let done = start;
  for (const edit of edits.sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < done) continue;
    sink.range(bytes, done, edit.start);
    sink.raw(edit.bytes);
    done = edit.end;
  }
  sink.range(bytes, done, bytes.length);
  return sink.output().slice();
}

/** The bytes of one item with the captured edits applied. */
export function editedItem({ source, start, end }: CborNode, captures: Captures): OwnedBytes {
  return edited(source.subarray(0, end), captures, start);
}

export function shortestHead(major: number, argument: number): Uint8Array {
  const sink = new Sink();
  sink.head(major, argument);
  return sink.output().slice();
}
