import {
  type CborNode,
  compareBytes,
  counted,
  type EncodingChoices,
  Float,
  type Integer,
  isBignumTag,
  isReducible,
  KeyIdentities,
  nanBitsOf,
  type Path,
  toHex,
  toNfc,
  writeAnyValue,
} from "@cbor-profiles/core";

/** Why two encodings differ at one place. The first four leave the value the same. */
export type DifferenceCause =
  "key-order" | "head-width" | "float-width" | "indefinite-length" | "integer-vs-float" | "unicode-form" | "value";

/** One place where two encodings differ. */
export interface Difference {
  /** The way to the item; for a difference in keys, to their map. */
  readonly path: Path;
  /** The item's offset in the first input. Where only the other has it, the offset of the array or map that lacks it. */
  readonly offsetA: number;
  /** The same for the second input. */
  readonly offsetB: number;
  /** The kind of difference. */
  readonly cause: DifferenceCause;
  /** What each input has there. */
  readonly message: string;
}

/** Walks two trees side by side. */
export class Differ {
  readonly differences: Difference[] = [];
  isSameValue = true;
  /** Keys are kept as nodes, and decoded only for a difference that is reported. */
  private readonly steps: (CborNode | number)[] = [];
  private keyNesting = 0;
  private readonly likenesses = new Map<CborNode, string>();
  private readonly identities = new KeyIdentities();

  constructor(
    private readonly encoding: EncodingChoices,
    private readonly most: number,
    /** Where the second input starts in the buffer that holds both. */
    private readonly secondStart: number,
  ) {}

  items(a: CborNode, b: CborNode): void {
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
      else this.items(a.children[0], b.children[0]);
    }
  }

  private report(a: CborNode, b: CborNode, cause: DifferenceCause, message: () => string, isSameValue = true): void {
    this.isSameValue &&= isSameValue;
    if (this.differences.length >= this.most) return;
    const path = this.steps.map((step) => (typeof step === "number" ? step : step.value));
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
    const { numbers, nan } = this.encoding;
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
      this.report(a, b, "unicode-form", message, this.encoding.text === "nfc");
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
    for (let index = 0; index < Math.max(a.children.length, b.children.length); index++) {
      this.members(index, a, b, a.children[index], b.children[index]);
    }
  }

  /** Compares what two containers have under one step; one may have nothing. */
  private members(step: CborNode | number, a: CborNode, b: CborNode, inA?: CborNode, inB?: CborNode): void {
    if (this.keyNesting === 0) this.steps.push(step);
    if (inA && inB) this.items(inA, inB);
    else this.report(inA ?? a, inB ?? b, "value", () => `${inA ?? "nothing"} against ${inB ?? "nothing"}`, false);
    if (this.keyNesting === 0) this.steps.pop();
  }

  private maps(a: CborNode, b: CborNode): void {
    const [entriesA, entriesB] = [a.entries, b.entries];
    const partners = this.pairKeys(
      entriesA.map(([key]) => key),
      entriesB.map(([key]) => key),
    );
    const paired = [...partners.keys()].sort((x, y) => x - y);
    const orderInB = [...partners.values()].sort((x, y) => x - y);
    const turn = paired.findIndex((index, at) => partners.get(index) !== orderInB[at]);
    if (turn >= 0) {
      const [first, second] = [entriesA[paired[turn]][0], entriesB[orderInB[turn]][0]];
      this.report(
        first,
        second,
        "key-order",
        () => `key ${first} comes before ${second} in the first, and after it in the second`,
      );
    }
    entriesA.forEach(([key, value], index) => {
      const [otherKey, otherValue] = entriesB[partners.get(index) ?? -1] ?? [];
      this.keyNesting++;
      if (otherKey) this.items(key, otherKey);
      this.keyNesting--;
      this.members(key, a, b, value, otherValue);
    });
    const taken = new Set(orderInB);
    entriesB.forEach(([key, value], index) => {
      if (!taken.has(index)) this.members(key, a, b, undefined, value);
    });
  }

  /** From indexes in the first map to those in the second: equal keys first, then keys that only look alike. */
  private pairKeys(keysA: CborNode[], keysB: CborNode[]): Map<number, number> {
    const partners = new Map<number, number>();
    const taken = new Set<number>();
    for (const nameOf of [
      (key: CborNode) => this.identities.of(key.source, key.start),
      (key: CborNode) => this.likeness(key),
    ]) {
      const free = new Map<string, number[]>();
      for (let index = keysB.length - 1; index >= 0; index--) {
        if (taken.has(index)) continue;
        const name = nameOf(keysB[index]);
        if (!free.get(name)?.push(index)) free.set(name, [index]);
      }
      keysA.forEach((key, index) => {
        const partner = partners.has(index) ? undefined : free.get(nameOf(key))?.pop();
        if (partner === undefined) return;
        partners.set(index, partner);
        taken.add(partner);
      });
    }
    return partners;
  }

  /** A key's name once its text is normalized, its whole floats are integers, and its NaNs are one. */
  private likeness(node: CborNode): string {
    let name = this.likenesses.get(node);
    if (name !== undefined) return name;
    const { type } = node;
    const isCompound = type === "array" || type === "map" || (type === "tag" && numberOf(node) === undefined);
    let parts = isCompound ? node.children.map((child) => this.likeness(child)) : [];
    if (type === "map") parts = parts.flatMap((key, index) => (index % 2 ? [] : key + parts[index + 1])).sort();
    name = this.identities.numbered(
      isCompound ? `~${node.tag ?? type}${parts}` : this.identities.of(writeAnyValue(reduced(node)), 0),
    );
    this.likenesses.set(node, name);
    return name;
  }
}

function reduced(leaf: CborNode): unknown {
  const number = numberOf(leaf);
  if (number instanceof Float) return Number.isInteger(number.value) ? BigInt(number.value) : number.value;
  return leaf.type === "text" ? (toNfc(leaf.value as string) ?? leaf.value) : leaf.value;
}

/** The value of an integer or a bignum, or any float as a `Float`. */
function numberOf(node: CborNode): Integer | Float | undefined {
  if (node.type === "float") return node.value instanceof Float ? node.value : new Float(node.value as number);
  const isBignum = isBignumTag(node.tag) && node.children[0].type === "bytes";
  return isBignum || node.type === "integer" ? (node.value as Integer) : undefined;
}

function shortHex({ bytes }: CborNode): string {
  return toHex(bytes.subarray(0, 16)) + (bytes.length > 16 ? "…" : "");
}
