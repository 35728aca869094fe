/** The violations in an input and in the CBOR inside its byte strings. */

import { fault, type Violation } from "../model/violation.js";
import type { Pipeline } from "../rules/pipeline.js";
import type { Integer } from "../wire/head.js";
import type { EmbeddingKind } from "./embedded.js";
import type { Finding } from "./findings.js";
import { DEFAULT_MAX_VIOLATIONS, type Inspection, inspect } from "./inspect.js";
import { locate, type PathNaming, type Place, pathWithin, placesAt } from "./locate.js";
import { OffsetMap, TOO_MANY_JOINS } from "./offset-map.js";
import { RawItem } from "./raw-item.js";

/** Says what there is to open in a byte string, given the tag right around it. */
type Opener = (tag: Integer | undefined, string: RawItem) => EmbeddingKind | undefined;

/** The input, or the content of one byte string. */
interface Layer {
  readonly bytes: Uint8Array;
  readonly offsetMap: OffsetMap;
  /** Where its first item starts. */
  readonly start: number;
  readonly isGuessed: boolean;
  readonly outer?: { readonly layer: Layer; readonly string: RawItem };
  findings: Finding[];
  /** The layers right inside it that have findings, in themselves or further in. */
  readonly faulty: Layer[];
}

type Unread = [outer: Layer, string: RawItem, embeddingKind: EmbeddingKind, depth: number, pipeline: Pipeline];

/** Each layer reads only its own items, since the next lies in byte strings, so the time is linear however they nest. */
export function violationsWithin(bytes: Uint8Array, inspection: Inspection, embeddingKindOf: Opener): Violation[] {
  const { maxDepth, start = 0, maxViolations = DEFAULT_MAX_VIOLATIONS } = inspection;
  /** The strings still to be read, with the earliest last. */
  const unread: Unread[] = [];
  /** The outer offsets of the earliest findings. */
  let earliest: number[] = [];
  /** Enough findings are known before this outer offset. */
  let cutoff = Infinity;

  /** The layer that is being read, and the strings to open that it has shown so far. */
  let current: Layer;
  const found: Unread[] = [];
  const onBytes: Inspection["onBytes"] = (from, to, tag, depth, pipeline) => {
    const string = new RawItem(current.bytes, from, to, pipeline.valueAt);
    const embeddingKind = embeddingKindOf(tag, string);
    if (embeddingKind) found.push([current, string, embeddingKind, depth, pipeline]);
  };

  function read(layer: Layer, layerInspection: Inspection): void {
    current = layer;
    note(layer, inspect(layer.bytes, layerInspection));
    while (found.length > 0) unread.push(found.pop() as Unread);
  }

  function note(layer: Layer, findings: Finding[]): void {
    if (findings.length === 0) return;
    layer.findings = findings;
    for (let inner = layer, isFirstFault = true; isFirstFault && inner.outer; inner = inner.outer.layer) {
      const { faulty, findings: own } = inner.outer.layer;
      isFirstFault = faulty.push(inner) === 1 && own.length === 0;
    }
    for (const { offset } of findings) earliest.push(layer.offsetMap.outerOffset(offset));
    // Sorting only once the list has doubled keeps the time linear.
    if (earliest.length <= 2 * maxViolations) return;
    earliest = earliest.sort((a, b) => a - b).slice(0, maxViolations + 1);
    cutoff = earliest[maxViolations];
  }

  const outermost: Layer = { bytes, offsetMap: new OffsetMap(), start, isGuessed: false, findings: [], faulty: [] };
  read(outermost, { ...inspection, onBytes });
  for (let next = unread.pop(); next; next = unread.pop()) {
    const [layer, string, embeddingKind, depth, pipeline] = next;
    if (layer.offsetMap.outerOffset(string.start) > cutoff) break;
    const offsetMap = layer.offsetMap.inside(string);
    const isGuessed = layer.isGuessed || embeddingKind === "guess";
    const inner: Layer = {
      bytes: string.payload as Uint8Array,
      offsetMap: offsetMap ?? layer.offsetMap.from(string.start),
      start: 0,
      isGuessed,
      outer: { layer, string },
      findings: [],
      faulty: [],
    };
    const extent = embeddingKind === "sequence" ? embeddingKind : "one";
    if (offsetMap) read(inner, { pipeline, maxDepth, maxViolations, depth, extent, isEnclosed: true, onBytes });
    else note(inner, [fault("limit", TOO_MANY_JOINS, 0, 1)]);
  }
  return collected(outermost, inspection).sort((a, b) => a.offset - b.offset);
}

function collected(outermost: Layer, naming: PathNaming): Violation[] {
  const violations: Violation[] = [];
  const layers = new Map<Layer, Place>([[outermost, { path: [], isInKey: false }]]);
  for (const [{ bytes, offsetMap, start, isGuessed, findings, faulty }, around] of layers) {
    for (const finding of locate(bytes, start, findings, naming)) {
      const violation = offsetMap.toOuter({ ...finding, path: pathWithin(around, finding.path) });
      violations.push(isGuessed ? { ...violation, guessed: true } : violation);
    }
    const offsets = faulty.map(({ outer }) => outer?.string.start as number);
    const places = placesAt(bytes, start, offsets, naming);
    for (const [index, inner] of faulty.entries()) {
      const { path = [], isInKey = false } = places.get(offsets[index]) ?? {};
      layers.set(inner, { path: pathWithin(around, path), isInKey: around.isInKey || isInKey });
    }
  }
  return violations;
}
