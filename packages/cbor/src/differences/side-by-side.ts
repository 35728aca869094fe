import {
  type CborNode,
  compareBytes,
  compareItems,
  concat,
  EMBEDDED_ITEM,
  EMBEDDED_SEQUENCE,
  type Integer,
  itemsOf,
  type Limits,
  OffsetMap,
  type Pipeline,
  placesAt,
  stepAt,
  toPath,
} from "@cbor-profiles/core";
import { isRecordReference } from "../references/tags.js";
import { type Targets, targetsIn } from "../references/targets.js";
import { withinLimits } from "../reporting/results.js";
import { contentOf } from "./contents.js";
import {
  type Contrast,
  contrast,
  contrastOfHeads,
  contrastOfNumbers,
  contrastOfPayloads,
  otherValues,
} from "./contrasts.js";
import type { Difference } from "./difference.js";
import { Fingerprints, type List } from "./fingerprints.js";
import { KeyPairing } from "./key-pairing.js";
import { listOf, pairsOf } from "./member-pairing.js";
import { contrastOfDates, contrastOfKeyTypes, contrastOfTypes, withoutOtherTags } from "./representations.js";
import { numberOf } from "./scalars.js";

/** The encoding choices of the pipeline say what counts as one value. */
export interface DiffSettings extends Limits {
  /** The most differences to keep. */
  readonly most: number;
  readonly hasReferences: boolean;
}

/** Compares two well-formed inputs of any number of items. */
export function sideBySide(
  first: Uint8Array,
  second: Uint8Array,
  settings: DiffSettings,
): Pick<Differ, "differences" | "isSameValue" | "misled" | "opened"> {
  const { itemsA, itemsB } = joined(first, second);
  return withinLimits(settings.pipeline.profile.name, () => {
    const targets = new Map(settings.hasReferences ? [...targetsIn(itemsA), ...targetsIn(itemsB)] : []);
    const offsetMaps = [new OffsetMap(), new OffsetMap(-first.length)] as const;
    const differ = new Differ(settings, { offsetMaps, fingerprints: new Fingerprints(settings), targets });
    differ.sequences(itemsA, itemsB, first.length, first.length + second.length);
    differ.references();
    return differ;
  });
}

/** In one buffer, so that what is learned about an offset holds for both. */
function joined(first: Uint8Array, second: Uint8Array): { itemsA: CborNode[]; itemsB: CborNode[] } {
  const items = itemsOf(concat([first, second]));
  return {
    itemsA: items.filter(({ start }) => start < first.length),
    itemsB: items.filter(({ start }) => start >= first.length),
  };
}

/** What goes with the buffer that is being compared: both inputs, or the contents of two strings in chunks. */
interface Scope {
  /** From offsets in the buffer to those in each input. */
  readonly offsetMaps: readonly [OffsetMap, OffsetMap];
  readonly fingerprints: Fingerprints;
  readonly targets: Targets;
}

/** An item, or for one that is missing, where its container starts. */
type Place = Pick<CborNode, "start">;

/** Up to this size, items are first compared as bytes. For larger ones, doing so at each level would not be linear. */
const SMALL_ITEM = 128;

const NO_TARGETS: Targets = /* @__PURE__ */ new Map();

/** Walks two trees side by side. */
class Differ {
  readonly differences: Difference[] = [];
  isSameValue = true;
  /** How many pairs of byte strings were found to differ inside. */
  opened = 0;
  /** References of the first input that are spelled as in the second, but lead elsewhere. */
  readonly misled: CborNode[] = [];
  /** Keys are kept as nodes, and decoded only for a difference that is reported. */
  private readonly steps: (CborNode | number)[] = [];
  /** The first steps, decoded. All the differences under one key share its value. */
  private readonly path: unknown[] = [];
  /** Set while two keys are compared, and so the maps inside them. */
  private pairing: KeyPairing | undefined;
  private pipeline: Pipeline;
  private depth = 0;
  private isGuessed = false;
  /** For what is referred to in the first input, the offset in the second that goes with it. */
  private readonly partners: Map<number, number | undefined>;
  private readonly referencePairs: [CborNode, CborNode][] = [];

  constructor(
    private readonly settings: DiffSettings,
    private scope: Scope,
  ) {
    this.pipeline = settings.pipeline;
    this.partners = new Map(Array.from(scope.targets.values(), ({ start }) => [start, undefined]));
  }

  /** The items of a sequence add no step to a path. One that is missing is placed at the given end. */
  sequences(itemsA: CborNode[], itemsB: CborNode[], endA: number, endB: number): void {
    if (itemsA.length === 1 && itemsB.length === 1) this.items(itemsA[0], itemsB[0]);
    else this.lists(listOf(itemsA), listOf(itemsB), { start: endA }, { start: endB }, false);
  }

  private items(a: CborNode, b: CborNode, tag?: Integer): void {
    if (this.scope.targets.size === 0) {
      const isSettled = !this.isSameValue && this.differences.length >= this.settings.most;
      const length = a.end - a.start;
      if (isSettled || (length <= SMALL_ITEM && compareItems(a.source, a.start, b.start, length) === 0)) return;
    } else if (this.partners.has(a.start)) this.partners.set(a.start, b.start);
    const [numberA, numberB] = [numberOf(a), numberOf(b)];
    const areTagsApart = this.pipeline.encoding.bignums === "tags" && (a.type === "tag" || b.type === "tag");
    const dates = contrastOfDates(a, b);
    if (numberA !== undefined && numberB !== undefined && !areTagsApart)
      this.report(a, b, contrastOfNumbers([a, numberA], [b, numberB], this.pipeline));
    else if (dates) this.report(a, b, dates);
    else if (a.type !== b.type || a.tag !== b.tag) this.otherKinds(a, b);
    else if (a.type === "text" || a.type === "bytes") this.strings(a, b, tag);
    else if (a.type === "simple") {
      if (a.argument !== b.argument) this.report(a, b, otherValues(a, b));
    } else {
      this.report(a, b, contrastOfHeads(a, b));
      this.depth++;
      if (a.type === "map") this.maps(a, b);
      else if (a.type === "array") this.lists(a, b, a, b, true);
      else this.tags(a, b);
      this.depth--;
    }
  }

  private otherKinds(a: CborNode, b: CborNode): void {
    const unwrapped = withoutOtherTags(a, b);
    this.report(a, b, unwrapped?.contrast ?? contrastOfTypes(a, b));
    if (unwrapped === undefined) return;
    const { inner, tags } = unwrapped;
    this.depth++;
    this.items(
      ...inner,
      tags.find((tag) => tag === EMBEDDED_ITEM || tag === EMBEDDED_SEQUENCE),
    );
    this.depth--;
  }

  private tags(a: CborNode, b: CborNode): void {
    const { pipeline } = this;
    const isReferring = this.scope.targets.has(a.start) || this.scope.targets.has(b.start);
    if (isReferring) this.referencePairs.push([a, b]);
    this.pipeline = pipeline.inside(a.tag as Integer);
    this.items(a.after(undefined) as CborNode, b.after(undefined) as CborNode, a.tag);
    this.pipeline = pipeline;
  }

  /** Once all items are paired: references with the same number must also lead to the same thing. */
  references(): void {
    const misled = this.referencePairs.filter(([a, b]) => {
      const isSpelledAlike = isRecordReference(a.tag) || a.children[0].argument === b.children[0].argument;
      return isSpelledAlike && !this.correspond(this.scope.targets.get(a.start), this.scope.targets.get(b.start));
    });
    const places = placesAt(
      misled[0]?.[0].source ?? new Uint8Array(),
      0,
      misled.slice(0, this.settings.most).map(([a]) => a.start),
      this.settings,
    );
    for (const [a, b] of misled) {
      this.misled.push(a);
      this.isSameValue = false;
      if (this.differences.length >= this.settings.most) continue;
      const message = `${a} refers to something else in each; expand writes the references out`;
      this.differences.push({
        path: toPath(places.get(a.start)?.path ?? []),
        offsetA: a.start,
        offsetB: this.scope.offsetMaps[1].outerOffset(b.start),
        cause: "value",
        message,
      });
    }
    if (misled.length > 0) this.differences.sort((x, y) => x.offsetA - y.offsetA);
  }

  private correspond(a: CborNode | undefined, b: CborNode | undefined): boolean {
    if (a === undefined || b === undefined) return false;
    if (this.partners.get(a.start) === b.start) return true;
    // The string inside a bignum has no partner, since bignums are compared whole.
    return this.partners.get(a.start) === undefined && a.type === "bytes" && compareBytes(a.bytes, b.bytes) === 0;
  }

  private report(a: Place, b: Place, found: Contrast | undefined): void {
    if (found === undefined) return;
    this.isSameValue &&= found.isSameValue;
    if (this.differences.length >= this.settings.most) return;
    for (const step of this.steps.slice(this.path.length))
      this.path.push(typeof step === "number" ? step : stepAt(step.source, step.start, this.settings.pipeline));
    const path = toPath([...this.path]);
    const [offsetA, offsetB] = [a, b].map(({ start }, side) => this.scope.offsetMaps[side].outerOffset(start));
    this.differences.push({
      path,
      offsetA,
      offsetB,
      cause: found.cause,
      message: found.message(),
      ...(this.isGuessed && { guessed: true }),
    });
  }

  /** Compares what two byte strings hold, if both hold CBOR, and tells whether it did. */
  private contents(a: CborNode, b: CborNode, tag: Integer | undefined): boolean {
    const { scope, isGuessed, depth, settings } = this;
    const inA = contentOf(a, tag, depth, settings);
    const inB = inA && contentOf(b, tag, depth, settings);
    const [offsetMapA, offsetMapB] = inB ? [scope.offsetMaps[0].inside(a), scope.offsetMaps[1].inside(b)] : [];
    if (!inA || !inB || !offsetMapA || !offsetMapB) return false;
    const known = this.differences.length;
    this.isGuessed ||= inA.embeddingKind === "guess";
    if (a.indefinite || b.indefinite) {
      const [first, second] = [a.payload as Uint8Array, b.payload as Uint8Array];
      const { itemsA, itemsB } = joined(first, second);
      const offsetMaps = [offsetMapA, offsetMapB.from(-first.length)] as const;
      this.scope = { offsetMaps, fingerprints: scope.fingerprints.forJoined(), targets: NO_TARGETS };
      this.sequences(itemsA, itemsB, 0, first.length);
    } else this.sequences(inA.items, inB.items, a.start, b.start);
    [this.scope, this.isGuessed] = [scope, isGuessed];
    if (this.differences.length > known) this.opened++;
    else if (a.indefinite && b.indefinite) this.chunks(a, b);
    return true;
  }

  private strings(a: CborNode, b: CborNode, tag: Integer | undefined): void {
    this.report(a, b, contrastOfHeads(a, b));
    if (a.type === "bytes" && this.contents(a, b, tag)) return;
    const payloads = contrastOfPayloads(a, b, this.pipeline);
    if (payloads) this.report(a, b, payloads);
    else if (a.indefinite && b.indefinite) this.chunks(a, b);
  }

  private chunks(a: CborNode, b: CborNode): void {
    const [chunksA, chunksB] = [a.children, b.children];
    if (
      chunksA.length === chunksB.length &&
      chunksA.every((chunk, index) => chunk.argument === chunksB[index].argument)
    ) {
      for (const [index, chunk] of chunksA.entries())
        this.report(chunk, chunksB[index], contrastOfHeads(chunk, chunksB[index]));
    } else {
      this.report(
        a,
        b,
        contrast("indefinite-length", () => "the same string cut into other chunks"),
      );
    }
  }

  private lists(a: List, b: List, placeA: Place, placeB: Place, hasSteps: boolean): void {
    for (const { index, inA, inB } of pairsOf(a, b, this.scope.fingerprints, this.depth))
      this.members(hasSteps ? index : undefined, placeA, placeB, inA, inB);
  }

  /** Compares what two containers have under one step; one may have nothing. */
  private members(step: CborNode | number | undefined, a: Place, b: Place, inA?: CborNode, inB?: CborNode): void {
    const isStep = step !== undefined && this.pairing === undefined;
    if (isStep) this.steps.push(step);
    if (inA && inB) this.items(inA, inB);
    else this.report(inA ?? a, inB ?? b, otherValues(inA, inB));
    if (isStep) this.steps.pop();
    if (this.path.length > this.steps.length) this.path.pop();
  }

  private maps(a: CborNode, b: CborNode): void {
    const [keysA, keysB] = [keysOf(a), keysOf(b)];
    const outer = this.pairing;
    const pairing = outer ?? new KeyPairing();
    const partners = pairing.pair(keysA, keysB, this.pipeline.keyEquality);
    const taken = keysB.map(() => false);
    for (const partner of partners) if (partner >= 0) taken[partner] = true;
    this.keyOrder(keysA, keysB, partners, taken);
    // Keys of different types sort differently, so their order would only repeat that difference.
    pairing.pairByData(keysA, keysB, partners);
    for (const partner of partners) if (partner >= 0) taken[partner] = true;
    keysA.forEach((key, index) => {
      const otherKey = partners[index] < 0 ? undefined : keysB[partners[index]];
      this.pairing = pairing;
      const types = otherKey && contrastOfKeyTypes(key, otherKey);
      if (types) this.report(key, otherKey, types);
      else if (otherKey) this.items(key, otherKey);
      this.pairing = outer;
      this.members(key, a, b, a.after(key), otherKey && b.after(otherKey));
    });
    keysB.forEach((key, index) => {
      if (!taken[index]) this.members(key, a, b, undefined, b.after(key));
    });
  }

  /** Reports the first place where the keys that both maps have stand in another order. */
  private keyOrder(keysA: CborNode[], keysB: CborNode[], partners: number[], taken: boolean[]): void {
    let due = -1;
    const turn = partners.findIndex((partner) => {
      if (partner >= 0) due = taken.indexOf(true, due + 1);
      return partner >= 0 && partner !== due;
    });
    if (turn < 0) return;
    const [first, second] = [keysA[turn], keysB[due]];
    const message = (): string => `key ${first} comes before ${second} in the first, and after it in the second`;
    this.report(first, second, contrast("key-order", message));
  }
}

function keysOf(map: CborNode): CborNode[] {
  const keys: CborNode[] = [];
  for (let key = map.after(undefined); key; key = map.after(map.after(key))) keys.push(key);
  return keys;
}
