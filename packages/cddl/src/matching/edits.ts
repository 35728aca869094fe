import { concat, type OwnedBytes, Sink } from "@cbor-profiles/core";
import { eachNote, type Notes } from "./notes.js";

/** The bytes with the edits that the matcher has noted. Of two that overlap, the first counts. */
export function edited(bytes: Uint8Array, notes: Notes): OwnedBytes {
  const edits = [...eachNote(notes)].filter((note) => "bytes" in note);
  const pieces: Uint8Array[] = [];
  let done = 0;
  for (const edit of edits.sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start < done) continue;
    pieces.push(bytes.subarray(done, edit.start), edit.bytes);
    done = edit.end;
  }
  return concat([...pieces, bytes.subarray(done)]);
}

export function shortestHead(major: number, argument: number): Uint8Array {
  const sink = new Sink();
  sink.head(major, argument);
  return sink.output().slice();
}
