/** The checker's findings as violations, in the input and in the byte strings that are to be opened. */
import { CborError } from "../model/cbor-error.js";
import { fault, type Path, type Violation } from "../model/violation.js";
import type { Pipeline } from "../rules/pipeline.js";
import { type Holding, holdingOf, Origin, TOO_MANY_JOINS } from "./embedded.js";
import type { Finding } from "./findings.js";
import { DEFAULT_MAX_VIOLATIONS, type Inspection, inspect } from "./inspect.js";
import { locate, placesAt } from "./locate.js";
import { RawItem } from "./raw-item.js";

/** In offset order. There are more than `maxViolations` if the list was cut short. */
export function violationsOf(bytes: Uint8Array, inspection: Inspection): Violation[] {
  if (inspection.embedded || inspection.onUnopened) return violationsWithin(bytes, inspection);
  const findings = inspect(bytes, inspection);
  return findings.length === 0 ? [] : locate(bytes, inspection.start ?? 0, findings);
}

export function firstViolation(bytes: Uint8Array, inspection: Inspection): Violation | undefined {
  return violationsOf(bytes, { ...inspection, maxViolations: 1 })[0];
}

export function requireConforming(bytes: Uint8Array, inspection: Inspection, base = 0): void {
  const violation = firstViolation(bytes, inspection);
  if (violation)
    throw new CborError({ ...violation, offset: base + violation.offset }, inspection.pipeline.profile.name);
}

/** The input, or the content of one byte string. */
interface Layer {
  readonly bytes: Uint8Array;
  readonly origin: Origin;
  /** Where its first item starts. */
  readonly start: number;
  readonly isGuessed: boolean;
  readonly outer?: { readonly layer: Layer; readonly string: RawItem };
  findings: Finding[];
  /** The layers right inside it that have findings, in themselves or further in. */
  readonly faulty: Layer[];
}

type Unread = [outer: Layer, string: RawItem, holding: Holding, depth: number, pipeline: Pipeline];

/** Each layer reads only its own items, since the next lies in byte strings, so the time is linear however they nest. */
function violationsWithin(bytes: Uint8Array, inspection: Inspection): Violation[] {
  const { embedded, onUnopened, maxDepth, start = 0, maxViolations = DEFAULT_MAX_VIOLATIONS } = inspection;
  /** The strings still to be read, with the earliest last. */
  const unread: Unread[] = [];
  /** The outer offsets of the earliest findings. */
  let earliest: number[] = [];

  function read(layer: Layer, terms: Inspection): void {
    const found: Unread[] = [];
    const onBytes: Inspection["onBytes"] = (from, to, tag, depth, pipeline) => {
      const string = new RawItem(layer.bytes, from, to);
      const holding = holdingOf(string, tag, embedded);
      if (holding) found.push([layer, string, holding, depth, pipeline]);
      else if (embedded !== "all" && onUnopened && holdingOf(string, tag, "all")) onUnopened();
    };
    note(layer, inspect(layer.bytes, { ...terms, onBytes }));
    while (found.length > 0) unread.push(found.pop() as Unread);
  }

  function note(layer: Layer, findings: Finding[]): void {
    if (findings.length === 0) return;
    layer.findings = findings;
    for (let inner = layer, isNews = true; isNews && inner.outer; inner = inner.outer.layer) {
      const { faulty, findings: own } = inner.outer.layer;
      isNews = faulty.push(inner) === 1 && own.length === 0;
    }
    for (const { offset } of findings) earliest.push(layer.origin.outerOffset(offset));
    if (earliest.length > maxViolations) earliest = earliest.sort((a, b) => a - b).slice(0, maxViolations + 1);
  }

  const outermost: Layer = { bytes, origin: new Origin(), start, isGuessed: false, findings: [], faulty: [] };
  read(outermost, inspection);
  for (let next = unread.pop(); next; next = unread.pop()) {
    const [layer, string, holding, depth, pipeline] = next;
    if (layer.origin.outerOffset(string.start) > earliest[maxViolations]) break;
    const origin = layer.origin.inside(string);
    const isGuessed = layer.isGuessed || holding === "guess";
    const content = string.payload as Uint8Array;
    const inner = { bytes: content, start: 0, isGuessed, outer: { layer, string }, findings: [], faulty: [] };
    const extent = holding === "sequence" ? holding : "one";
    if (origin) read({ ...inner, origin }, { pipeline, maxDepth, maxViolations, depth, extent });
    else note({ ...inner, origin: layer.origin.from(string.start) }, [fault("limit", TOO_MANY_JOINS, 0, 1)]);
  }
  return collected(outermost).sort((a, b) => a.offset - b.offset);
}

function collected(outermost: Layer): Violation[] {
  const violations: Violation[] = [];
  const layers = new Map<Layer, Path>([[outermost, []]]);
  for (const [{ bytes, origin, start, isGuessed, findings, faulty }, around] of layers) {
    for (const finding of findings.length === 0 ? [] : locate(bytes, start, findings)) {
      const violation = origin.moved({ ...finding, path: around.concat(finding.path) });
      violations.push(isGuessed ? { ...violation, guessed: true } : violation);
    }
    const offsets = faulty.map(({ outer }) => outer?.string.start as number);
    const places = placesAt(bytes, start, offsets);
    for (const [index, inner] of faulty.entries())
      layers.set(inner, around.concat(places.get(offsets[index])?.path ?? []));
  }
  return violations;
}
