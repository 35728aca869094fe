import type { Path, Violation } from "../model/violation.js";
import type { Pipeline } from "../rules/pipeline.js";
import { lastOf, viewOfRange } from "../wire/bytes.js";
import { ARRAY, MAP } from "../wire/head.js";
import { ItemScanner } from "../wire/item-scanner.js";
import { MOST_LEVELS } from "./checker.js";
import type { Finding } from "./findings.js";

interface Frame {
  readonly start: number;
  /** How many of its children have begun. */
  begun: number;
  keyStart: number;
  /** The current key, once a path has needed it. */
  key: unknown;
}

/** How the steps of a path are named. */
export interface PathNaming {
  /** It says which keys are equal, and so whether a bignum can be named by its number. */
  readonly pipeline: Pipeline;
  /** By the offset of an item, the name that stands in place of its key or index. */
  readonly names?: ReadonlyMap<number, unknown>;
}

export interface Place {
  readonly path: Path;
  /** Whether the item is a key or lies in one. Its path is then that of the map. */
  readonly isInKey: boolean;
  end?: number;
}

/** The path to something inside the byte string at a place. No path goes into a key. */
export function pathWithin({ path, isInKey }: Place, inside: Path): Path {
  return isInKey ? path : path.concat(inside);
}

/**
 * Finds the path and the end of the items at some offsets, in one pass from `start`. The checker keeps no path as it
 * goes, so that good input pays nothing for the errors of bad input.
 */
export function placesAt(
  bytes: Uint8Array,
  start: number,
  offsets: readonly number[],
  naming: PathNaming,
): Map<number, Place> {
  const places = new Map<number, Place>();
  const wanted = new Set(offsets);
  let unfinished = wanted.size;
  const frames: Frame[] = [];
  const scanner = new ItemScanner(start, MOST_LEVELS);
  const visitor = {
    enter(at: number): number | undefined {
      // Nothing further is of interest, so the scanner is sent past the end.
      if (unfinished === 0) return bytes.length + 1;
      const parent = lastOf(frames);
      if (parent && parent.begun++ % 2 === 0) {
        parent.keyStart = at;
        parent.key = undefined;
      }
      frames.push({ start: at, begun: 0, keyStart: 0, key: undefined });
      if (wanted.delete(at)) places.set(at, placeOf(bytes, frames, naming));
      return undefined;
    },
    leave(end: number): void {
      // A break that stands in place of a map's value ends the map, as the scanner sees it.
      if (wanted.has(end - 1)) {
        visitor.enter(end - 1);
        frames.pop();
      }
      const place = places.get((frames.pop() as Frame).start);
      if (place === undefined) return;
      place.end = end;
      unfinished--;
    },
  };
  while (wanted.size > 0 && scanner.advance(bytes, visitor) === "complete");
  return places;
}

/** The place of the last of some frames. */
function placeOf(bytes: Uint8Array, frames: readonly Frame[], { names, pipeline }: PathNaming): Place {
  const path: unknown[] = [];
  for (let level = 0; level < frames.length - 1; level++) {
    const frame = frames[level];
    const major = bytes[frame.start] >> 5;
    const name = names?.get(frames[level + 1].start);
    if (major === ARRAY) path.push(name ?? frame.begun - 1);
    if (major !== MAP) continue;
    if (frame.begun % 2 === 1) return { path, isInKey: true };
    frame.key ??= name ?? stepAt(bytes, frame.keyStart, pipeline);
    path.push(frame.key);
  }
  return { path, isInKey: false };
}

/** A key as a step of a path. One that the engine cannot hold must not keep a violation from being reported. */
export function stepAt(bytes: Uint8Array, start: number, { valueAt, keyEquality }: Pipeline): unknown {
  try {
    return valueAt(bytes, start, keyEquality !== "value");
  } catch {
    return "…";
  }
}

/** Turns findings, which are in offset order, into violations. */
export function locate(
  bytes: Uint8Array,
  start: number,
  findings: readonly Finding[],
  naming: PathNaming,
): Violation[] {
  if (findings.length === 0) return [];
  const fatal = findings.find((finding) => !finding.subscriber);
  const readable = fatal
    ? viewOfRange(bytes, 0, Math.min(fatal.offset + (fatal.length as number), bytes.length))
    : bytes;
  const places = placesAt(
    readable,
    start,
    findings.map((finding) => finding.offset),
    naming,
  );
  return findings.map(({ rule, offset, length, message, spec }) => {
    const { path = [], end = readable.length } = places.get(offset) ?? {};
    return { rule, offset, length: length ?? end - offset, path, message, spec };
  });
}
