import type { Remark } from "@cbor-profiles/edn/internal";
/** What a match has learnt on its way. Two sets of notes join in constant time, and a failed choice just drops its own. */
export type Notes = undefined | Note | { readonly first: Notes; readonly second: Notes };

export type Note = { readonly feature: string } | { readonly offset: number; readonly remark: Remark };

export function joinedNotes(first: Notes, second: Notes): Notes {
  return first && second ? { first, second } : (first ?? second);
}

export function* eachNote(notes: Notes): Generator<Note> {
  for (const pending = [notes]; pending.length > 0; ) {
    const next = pending.pop();
    if (next && "first" in next) pending.push(next.second, next.first);
    else if (next) yield next;
  }
}
