import {
  type CborNode,
  compareBytes,
  compareItems,
  concat,
  counted,
  Float,
  type Integer,
  isReducible,
  itemsOf,
  nanBitsOf,
  type Pipeline,
  placesAt,
  toHex,
  toPath,
  withinLimits,
} from "@cbor-profiles/core";
import { isRecordReference } from "../references/tags.js";
import { type Targets, targetsIn } from "../references/targets.js";
import { alignment } from "./alignment.js";
import type { Difference, DifferenceCause } from "./difference.js";
import { Fingerprints } from "./fingerprints.js";
import { KeyPairing, numberOf, reduced } from "./key-pairing.js";

export interface Terms {
  /** Its encoding choices say what counts as one value. */
  readonly pipeline: Pipeline;
  /** The most differences to keep. */
  readonly most: number;
  readonly hasReferences: boolean;
}

/** Compares two well-formed inputs that hold as many items as each other. */
export function sideBySide(
  first: Uint8Array,
  second: Uint8Array,
  terms: Terms,
): Pick<Differ, "differences" | "isSameValue" | "misled"> {
  // In one buffer, so that what is learned about an offset holds for both.
  const both = concat([first, second]);
  const items = itemsOf(both);
  const [itemsA, itemsB] = [items.slice(0, items.length / 2), items.slice(items.length / 2)];
  return withinLimits(terms.pipeline.profile.name, () => {
    const targets = new Map(terms.hasReferences ? [...targetsIn(itemsA), ...targetsIn(itemsB)] : []);
    const differ = new Differ(terms.pipeline, terms.most, first.length, targets);
    for (const [index, item] of itemsA.entries()) differ.items(item, itemsB[index]);
    differ.references();
    return differ;
  });
}

/** Up to this size, items are first compared as bytes. For larger ones, doing so at each level would not be linear. */
const SMALL_ITEM = 128;

/** Walks two trees side by side. */
class Differ {
  readonly differences: Difference[] = [];
  isSameValue = true;
  /** References of the first input that are spelled as in the second, but lead elsewhere. */
  readonly misled: CborNode[] = [];
  /** Keys are kept as nodes, and decoded only for a difference that is reported. */
  private readonly steps: (CborNode | number)[] = [];
  /** The first steps, decoded. All the differences under one key share its value. */
  private readonly path: unknown[] = [];
  /** Set while two keys are compared, and so the maps inside them. */
  private pairing: KeyPairing | undefined;
  private readonly fingerprints = new Fingerprints();
  /** For what is referred to in the first input, the offset in the second that goes with it. */
  private readonly partners: Map<number, number | undefined>;
  private readonly referencePairs: [CborNode, CborNode][] = [];

  constructor(
    private pipeline: Pipeline,
    private readonly most: number,
    /** Where the second input starts in the buffer that holds both. */
    private readonly secondStart: number,
    private readonly targets: Targets,
  ) {
    this.partners = new Map(Array.from(targets.values(), ({ start }) => [start, undefined]));
  }

  items(a: CborNode, b: CborNode): void {
    if (this.targets.size === 0) {
      const isSettled = !this.isSameValue && this.differences.length >= this.most;
      const length = a.end - a.start;
      if (isSettled || (length <= SMALL_ITEM && compareItems(a.source, a.start, b.start, length) === 0)) return;
    } else if (this.partners.has(a.start)) this.partners.set(a.start, b.start);
    const [numberA, numberB] = [numberOf(a), numberOf(b)];
    if (numberA !== undefined && numberB !== undefined) this.numbers(a, b, numberA, numberB);
    else if (a.type !== b.type || a.tag !== b.tag) this.otherValue(a, b);
    else if (a.type === "text" || a.type === "bytes") this.strings(a, b);
    else if (a.type === "simple") {
      if (a.argument !== b.argument) this.otherValue(a, b);
    } else {
      this.heads(a, b);
      if (a.type === "map") this.maps(a, b);
      else if (a.type === "array") this.arrays(a, b);
      else this.tags(a, b);
    }
  }

  private tags(a: CborNode, b: CborNode): void {
    const { pipeline } = this;
    const isReferring = this.targets.has(a.start) || this.targets.has(b.start);
    if (isReferring) this.referencePairs.push([a, b]);
    this.pipeline = pipeline.inside(a.tag as Integer);
    this.items(a.after(undefined) as CborNode, b.after(undefined) as CborNode);
    this.pipeline = pipeline;
  }

  /** Once all items are paired: references with the same number must also lead to the same thing. */
  references(): void {
    const misled = this.referencePairs.filter(([a, b]) => {
      const isSpelledAlike = isRecordReference(a.tag) || a.children[0].argument === b.children[0].argument;
      return isSpelledAlike && !this.correspond(this.targets.get(a.start), this.targets.get(b.start));
    });
    const places = placesAt(
      misled[0]?.[0].source ?? new Uint8Array(),
      0,
      misled.slice(0, this.most).map(([a]) => a.start),
    );
    for (const [a, b] of misled) {
      this.misled.push(a);
      this.isSameValue = false;
      if (this.differences.length >= this.most) continue;
      const message = `${a} refers to something else in each; expand writes the references out`;
      this.differences.push({
        path: toPath(places.get(a.start)?.path ?? []),
        offsetA: a.start,
        offsetB: b.start - this.secondStart,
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

  private report(a: CborNode, b: CborNode, cause: DifferenceCause, message: () => string, isSameValue = true): void {
    this.isSameValue &&= isSameValue;
    if (this.differences.length >= this.most) return;
    for (const step of this.steps.slice(this.path.length)) this.path.push(typeof step === "number" ? step : step.value);
    const path = toPath([...this.path]);
    this.differences.push({ path, offsetA: a.start, offsetB: b.start - this.secondStart, cause, message: message() });
  }

  private otherValue(a: CborNode, b: CborNode): void {
    this.report(a, b, "value", () => `${a} against ${b}`, false);
  }

  private heads(a: CborNode, b: CborNode): void {
    if (a.indefinite !== b.indefinite) {
      const kinds = a.indefinite
        ? "an indefinite length against a definite one"
        : "a definite length against an indefinite one";
      this.report(a, b, "indefinite-length", () => kinds);
    } else if (a.headLength !== b.headLength && a.argument === b.argument) {
      this.report(
        a,
        b,
        "head-width",
        () => `a head of ${counted(a.headLength, "byte")} against one of ${b.headLength}`,
      );
    }
  }

  private numbers(a: CborNode, b: CborNode, valueA: Integer | Float, valueB: Integer | Float): void {
    if (compareBytes(a.bytes, b.bytes) === 0) return;
    const forms = (): string => `${a} written ${shortHex(a)} against ${shortHex(b)}`;
    const { numbers, nan } = this.pipeline.encoding;
    if (valueA instanceof Float && valueB instanceof Float) {
      if (Object.is(valueA.value, valueB.value) && nanBitsOf(valueA) === nanBitsOf(valueB)) {
        this.report(
          a,
          b,
          "float-width",
          () => `${a} in ${8 * (a.headLength - 1)} bits against ${8 * (b.headLength - 1)}`,
        );
      } else if (Number.isNaN(valueA.value) && Number.isNaN(valueB.value)) {
        this.report(a, b, "value", forms, nan === "canonical");
      } else {
        this.report(a, b, "value", () => `${a} against ${b}`, numbers === "reduce" && valueA.value === valueB.value);
      }
    } else if (valueA instanceof Float || valueB instanceof Float) {
      const [float, integer] = (valueA instanceof Float ? [valueA, valueB] : [valueB, valueA]) as [Float, Integer];
      if (!Number.isInteger(float.value) || BigInt(float.value) !== BigInt(integer)) this.otherValue(a, b);
      else
        this.report(
          a,
          b,
          "integer-vs-float",
          () => `${a} against ${b}`,
          numbers === "reduce" && isReducible(float.value),
        );
    } else if (valueA !== valueB) this.otherValue(a, b);
    else if (a.type === "tag" && b.type === "tag" && (a.children[0].indefinite || b.children[0].indefinite)) {
      this.report(a, b, "indefinite-length", forms);
    } else this.report(a, b, "head-width", forms);
  }

  private strings(a: CborNode, b: CborNode): void {
    const [payloadA, payloadB] = [a.payload as Uint8Array, b.payload as Uint8Array];
    this.heads(a, b);
    if (compareBytes(payloadA, payloadB) === 0) {
      if (a.indefinite && b.indefinite) this.chunks(a, b);
    } else if (a.type === "text" && a.value !== b.value && reduced(a) === reduced(b)) {
      const message = (): string => `${a} in two Unicode forms, of ${payloadA.length} and ${payloadB.length} bytes`;
      this.report(a, b, "unicode-form", message, this.pipeline.encoding.text === "nfc");
    } else {
      let index = 0;
      while (payloadA[index] === payloadB[index]) index++;
      this.report(
        a,
        b,
        "value",
        () => `${a} against ${b}${index < 16 ? "" : `, which part at their byte ${index}`}`,
        false,
      );
    }
  }

  private chunks(a: CborNode, b: CborNode): void {
    const [chunksA, chunksB] = [a.children, b.children];
    if (
      chunksA.length === chunksB.length &&
      chunksA.every((chunk, index) => chunk.argument === chunksB[index].argument)
    ) {
      for (const [index, chunk] of chunksA.entries()) this.heads(chunk, chunksB[index]);
    } else {
      this.report(a, b, "indefinite-length", () => "the same string cut into other chunks");
    }
  }

  private arrays(a: CborNode, b: CborNode): void {
    let [inA, inB] = [a.after(undefined), b.after(undefined)];
    let [indexA, indexB] = [0, 0];
    const goOnTo = (endA: number, endB: number): void => {
      while (indexA < endA || indexB < endB) {
        const [hasA, hasB] = [indexA < endA, indexB < endB];
        this.members(hasA ? indexA : indexB, a, b, hasA ? inA : undefined, hasB ? inB : undefined);
        if (hasA) [inA, indexA] = [a.after(inA), indexA + 1];
        if (hasB) [inB, indexB] = [b.after(inB), indexB + 1];
      }
    };
    for (const [startA, startB, length] of alignment(this.fingerprints.ofMembers(a), this.fingerprints.ofMembers(b))) {
      goOnTo(startA, startB);
      goOnTo(startA + length, startB + length);
    }
  }

  /** Compares what two containers have under one step; one may have nothing. */
  private members(step: CborNode | number, a: CborNode, b: CborNode, inA?: CborNode, inB?: CborNode): void {
    const isStep = this.pairing === undefined;
    if (isStep) this.steps.push(step);
    if (inA && inB) this.items(inA, inB);
    else this.report(inA ?? a, inB ?? b, "value", () => `${inA ?? "nothing"} against ${inB ?? "nothing"}`, false);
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
    keysA.forEach((key, index) => {
      const otherKey = partners[index] < 0 ? undefined : keysB[partners[index]];
      this.pairing = pairing;
      if (otherKey) this.items(key, otherKey);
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
    this.report(first, second, "key-order", message);
  }
}

function keysOf(map: CborNode): CborNode[] {
  const keys: CborNode[] = [];
  for (let key = map.after(undefined); key; key = map.after(map.after(key))) keys.push(key);
  return keys;
}

function shortHex({ bytes }: CborNode): string {
  return toHex(bytes.subarray(0, 16)) + (bytes.length > 16 ? "…" : "");
}
