import { encode, type Integer, type ItemType } from "@cbor-profiles/cbor";
import { CborNode, SIMPLE_OR_FLOAT } from "@cbor-profiles/core";
import type { Annotation } from "@cbor-profiles/edn/internal";
import type { Definitions } from "../schema/definitions.js";
import { optionsOf } from "../schema/discriminants.js";
import { keyAliasesOf } from "../schema/fields.js";
import { EVERY_ITEM, type Narrowing, narrowingFor } from "../schema/narrowing.js";
import { boundsOf } from "../schema/operands.js";
import { groupAsType, type Type, type TypeOf } from "../schema/syntax.js";
import { type Captures, joinCaptures } from "./captures.js";
import { matchControl } from "./controls.js";
import { droppedTagFor, otherForms } from "./forms.js";
import { ArrayMatch } from "./match-array.js";
import { MapMatch } from "./match-map.js";
import { discriminantAtAnyKey, discriminantAtKey, discriminantOf, pairsOf } from "./members.js";
import { likelierOf, type Mismatch } from "./mismatch.js";
import { couldHaveInfo, floatOf, integerOf, isConstant, majorTypeOf, numbersOfMajorSeven } from "./scalars.js";
import { type NumberModel, type Scope, SequenceNode } from "./scope.js";
/** Thrown when validation reaches a limit. It is not a mismatch, because another choice could hide that. */
export class LimitReached extends Error {}

/** `true` is a match. `false` is a mismatch with no more detail than that the item is not of the type. */
export type MatchResult = Mismatch | boolean;

interface MemoEntry {
  readonly result: MatchResult;
  readonly captures: Captures;
}

/**
 * Extra work for decoding or encoding. It applies to the outermost bytes only, since a byte string decodes as it is.
 */
export interface Purpose {
  /**
   * "wanted" captures the names of fields. "given" accepts names in place of keys, and captures edits that restore the
   * keys.
   */
  readonly names?: "wanted" | "given";
  /** Whether an item also matches if another form of its value does. That form is captured as an edit. */
  readonly changesForms?: boolean;
  readonly placeholders?: Placeholders;
}

/** Byte strings that stand for values which are still to be encoded. */
export interface Placeholders {
  /** The index of the placeholder, or `undefined` if the item is not one. */
  indexOf(node: CborNode): number | undefined;
  /** The contents to try for a placeholder that must match this type. */
  contentsFor(index: number, type: Type): Iterable<Uint8Array>;
}

/** What a control operator needs in order to check one item. */
export interface ControlContext {
  readonly matcher: Matcher;
  readonly type: TypeOf<"control">;
  readonly node: CborNode;
  readonly scope: Scope;
  readonly depth: number;
}

/** Checks an item that has matched the operator's target. Both `true` and `undefined` mean that it passes. */
export type Control = (context: ControlContext) => Mismatch | boolean | undefined;

const MATCH_ONLY: Purpose = {};

/** An ordinary validation tries each type of the schema at most a few times on each item. */
const STEPS_PER_TYPE_AND_BYTE = 4;
const SPARE_STEPS = 1_000_000;

/** Tag 201 holds dCBOR. */
const ENCLOSED_DCBOR = 201;

/** Whether a match is worth memoizing, because it may descend into the item or run an operator. */
function isCostly(kind: Type["kind"], type: ItemType): boolean {
  return kind === "control" || (kind === type && kind !== "tag") || (kind === "choice" && type === "tag");
}

/** One validation of one instance. */
export class Matcher {
  captures: Captures = undefined;
  /**
   * Annotations from every key that matched, even in a choice that failed. Set only if the caller wants annotations.
   */
  tentativeAnnotations: Map<number, Annotation> | undefined = undefined;
  /** See `Scope.numeralKeys`. */
  readonly numeralKeys: Map<number, unknown> = new Map<number, unknown>();
  private readonly narrowing: Narrowing;
  /** Results by type and item. Without them, nested choices could match one container exponentially often. */
  private readonly memo = new Map<Type, Map<number, MemoEntry>>();
  /** How many matches in progress may visit an item again. While it is zero, nothing is memoized. */
  private memoizingDepth = 0;
  private steps = 0;
  private maxSteps = SPARE_STEPS;
  private readonly bases = new Map<string, number>();
  private nextBase: number;
  /** The tags that are being tried around an item, kept so that a recursive tag is not tried for ever. */
  private readonly triedTags: [Type, CborNode][] = [];

  constructor(
    readonly definitions: Definitions,
    readonly maxDepth: number,
    private readonly bytes: Uint8Array,
    /** Whether to capture the features that the instance uses. */
    readonly wantsFeatures: boolean,
    private readonly purpose: Purpose = MATCH_ONLY,
  ) {
    this.nextBase = bytes.length + 2;
    this.allowStepsFor(bytes.length);
    this.narrowing = narrowingFor(definitions, wantsFeatures);
  }

  purposeIn(scope: Scope): Purpose {
    return scope.bytes === this.bytes ? this.purpose : MATCH_ONLY;
  }

  private allowStepsFor(length: number): void {
    this.maxSteps += STEPS_PER_TYPE_AND_BYTE * this.definitions.size * length;
  }

  step(count = 1): void {
    this.steps += count;
    if (this.steps > this.maxSteps)
      throw new LimitReached(
        `the schema backtracks past the limit of ${this.maxSteps} steps for an instance of this size`,
      );
  }

  annotate(offset: number, annotation: Annotation): void {
    this.captures = joinCaptures(this.captures, { offset, annotation });
    if (!this.tentativeAnnotations?.has(offset)) this.tentativeAnnotations?.set(offset, annotation);
  }

  beginMemoizing(): void {
    this.memoizingDepth++;
  }

  endMemoizing(): void {
    if (--this.memoizingDepth === 0 && this.memo.size > 0) this.memo.clear();
  }

  /**
   * The `Scope.base` for bytes inside an item. The same item and `reading` get the same base, so choices share memoized
   * results.
   */
  baseFor(node: CborNode, scope: Scope, reading: string, length: number): number {
    if (this.memoizingDepth === 0 && this.bases.size > 0) this.bases.clear();
    const name = `${scope.base + node.start} ${reading}`;
    if (!this.bases.has(name)) {
      this.bases.set(name, this.nextBase);
      this.nextBase += length + 2;
    }
    return this.bases.get(name) as number;
  }

  /**
   * Returns `undefined` if the item matches. Choices are handled inline, because with more stack frames per level an
   * instance as deep as `maxDepth` would overflow the stack.
   */
  match(written: Type, node: CborNode, scope: Scope, depth: number): Mismatch | undefined {
    this.step();
    // Another form of the item's value may have another major type.
    const type = this.purposeIn(scope).changesForms
      ? this.definitions.resolve(written)
      : this.narrowing.of(written, majorTypeOf(node, "distinct"));
    if (type === EVERY_ITEM || type.kind === "any") return undefined;
    const { kind } = type;
    const { captures } = this;
    const found = node.type;
    const memo = this.memoizingDepth > 0 && isCostly(kind, found) ? this.memoFor(type) : undefined;
    const memoKey = memo === undefined ? 0 : scope.base + (node instanceof SequenceNode ? -1 : node.start);
    const memoized = memo?.get(memoKey);
    let result = memoized?.result;
    this.captures = memoized?.captures;
    if (found === "bytes") result ??= this.fillPlaceholder(type, node, scope, depth);
    if (result === undefined && kind === "choice") {
      const options = this.optionsFor(type, node, scope);
      const mayRepeat = options.length > 1 && found !== "integer" && found !== "float" && found !== "simple";
      if (mayRepeat) this.beginMemoizing();
      result = false;
      for (let index = 0; result !== true && index < options.length; index++) {
        const mismatch = this.match(options[index], node, scope, depth);
        if (mismatch === undefined) result = true;
        else if (mismatch.depth > depth) result = likelierOf(result || undefined, mismatch);
      }
      if (mayRepeat) this.endMemoizing();
    } else if (result === undefined && (kind === "array" || kind === "map") && kind === found) {
      const Match = found === "map" ? MapMatch : ArrayMatch;
      result = new Match(this, type.inner as TypeOf<"group">, node, scope, depth + 1).run() ?? true;
    }
    result ??= this.matchByKind(type, node, scope, depth) ?? true;
    if (result !== true && this.purposeIn(scope).changesForms && this.matchesInOtherForm(type, node, scope, depth))
      result = true;
    if (memoized === undefined) memo?.set(memoKey, { result, captures: this.captures });
    this.captures = result === true ? joinCaptures(captures, this.captures) : captures;
    return result === true ? undefined : result || { scope, node, depth, cause: [written], progress: 0 };
  }

  /** The options that the item's major type and discriminant do not rule out. */
  private optionsFor(choice: TypeOf<"choice">, node: CborNode, scope: Scope): readonly Type[] {
    const kind = node.type;
    const { names, changesForms } = this.purposeIn(scope);
    // Another form of the item may have another type.
    if (changesForms) return choice.options;
    const options = optionsOf(choice, majorTypeOf(node, "distinct"), this.definitions);
    if (options.all.length < 2) return options.all;
    if (kind === "tag") return options.pick(BigInt(node.tag as Integer));
    if (kind === "array") return options.pick(discriminantOf(node.after(undefined), scope.numbers));
    const { key } = options;
    if (key === undefined) return options.all;
    return options.pick(
      names === "given"
        ? discriminantAtAnyKey(keyAliasesOf(key, choice, this.definitions), node, scope.numbers)
        : discriminantAtKey(key, pairsOf(node), scope.numbers),
    );
  }

  /** Whether some content makes a placeholder match. Returns `undefined` if the item is not a placeholder. */
  private fillPlaceholder(type: Type, node: CborNode, scope: Scope, depth: number): boolean | undefined {
    const { placeholders } = this.purposeIn(scope);
    const placeholder = placeholders?.indexOf(node);
    if (placeholders === undefined || placeholder === undefined) return undefined;
    for (const content of placeholders.contentsFor(placeholder, type)) {
      this.allowStepsFor(content.length);
      if (!this.accepts(type, encode(content), depth)) continue;
      this.captures = { placeholder, content };
      return true;
    }
    return false;
  }

  private matchesInOtherForm(type: Type, node: CborNode, scope: Scope, depth: number): boolean {
    if (type.kind === "choice" || node instanceof SequenceNode) return false;
    const { start, end } = node;
    const bytes = otherForms(type, node, this.definitions).find((form) => this.accepts(type, form));
    this.captures = bytes && { start, end, bytes };
    if (bytes || type.kind !== "tag") return bytes !== undefined;
    const head = droppedTagFor(type, node, this.definitions);
    if (head === undefined || this.triedTags.some(([tag, item]) => tag === type && item === node)) return false;
    this.captures = { start, end: start, bytes: head };
    this.triedTags.push([type, node]);
    const mismatch = type.content && this.match(type.content, node, scope, depth + 1);
    this.triedTags.pop();
    return mismatch === undefined;
  }

  private memoFor(type: Type): Map<number, MemoEntry> {
    let memo = this.memo.get(type);
    if (memo === undefined) {
      memo = new Map();
      this.memo.set(type, memo);
    }
    return memo;
  }

  private matchByKind(type: Type, node: CborNode, scope: Scope, depth: number): MatchResult | undefined {
    switch (type.kind) {
      case "constant":
        return isConstant(node, type.value, scope.numbers);
      case "range":
        return this.isInRange(type, node, scope.numbers);
      case "control":
        return matchControl(this, type, node, scope, depth);
      case "major":
        return this.hasMajorType(type, node, scope.numbers);
      case "tag":
        if (node.type !== "tag" || (type.argument && !this.acceptsInteger(type.argument, node.tag as Integer)))
          return false;
        return (
          type.content &&
          this.match(type.content, node.after(undefined) as CborNode, this.scopeInside(node, scope), depth + 1)
        );
      case "array":
      case "map":
        return false;
      default:
        throw groupAsType(type);
    }
  }

  private scopeInside(tag: CborNode, scope: Scope): Scope {
    if (tag.tag !== ENCLOSED_DCBOR || scope.numbers !== "distinct") return scope;
    return { ...scope, numbers: "reduced", base: this.baseFor(tag, scope, "reduced", scope.bytes.length) };
  }

  private isInRange(range: TypeOf<"range">, node: CborNode, numbers: NumberModel): boolean {
    const [low, high] = boundsOf(range, this.definitions);
    const value = typeof low === "bigint" ? integerOf(node, numbers) : floatOf(node, numbers);
    return value !== undefined && value >= low && (range.isInclusive ? value <= high : value < high);
  }

  private hasMajorType({ major, argument }: TypeOf<"major">, node: CborNode, numbers: NumberModel): boolean {
    if (major !== SIMPLE_OR_FLOAT) {
      if (majorTypeOf(node, numbers) !== major) return false;
      return argument === undefined || couldHaveInfo(node, Number((argument as TypeOf<"constant">).value));
    }
    if (node.type !== "simple" && node.type !== "float" && floatOf(node, numbers) === undefined) return false;
    // Every float fits in 64 bits, so the common type `float` needs no check of the width.
    if (argument === undefined || (node.type === "float" && argument.kind === "constant" && argument.value === 27n))
      return true;
    return numbersOfMajorSeven(node).some((number) => this.acceptsInteger(argument, number));
  }

  /**
   * Whether a type accepts an integer that is not an item of the instance, such as a size, a bit position or a tag
   * number.
   */
  acceptsInteger(written: Type, integer: Integer): boolean {
    const type = this.definitions.resolve(written);
    if (type.kind === "constant") return type.value === BigInt(integer);
    if (type.kind !== "range") return this.accepts(type, encode(integer));
    const [low, high] = boundsOf(type, this.definitions);
    return typeof low === "bigint" && integer >= low && (type.isInclusive ? integer <= high : integer < high);
  }

  /**
   * Whether a type accepts an item derived from the instance. It gets a fresh base, so no memoized result applies to
   * it.
   */
  accepts(type: Type, bytes: Uint8Array, depth = 0): boolean {
    const base = this.nextBase;
    this.nextBase += bytes.length + 2;
    return (
      this.match(type, new CborNode(bytes, 0), { bytes, numbers: "distinct", base, joins: 0 }, depth) === undefined
    );
  }
}
