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
/** Ends a validation that has reached a limit, which no other choice may hide. */
export class LimitReached extends Error {}

/** `false` says only that the item is not of the type. */
export type MatchResult = Mismatch | boolean;

interface MemoEntry {
  readonly result: MatchResult;
  readonly captures: Captures;
}

/** What a match is for, besides its verdict. This holds in the outer bytes only, since a byte string decodes as it is. */
export interface Purpose {
  /** Whether to note the names of fields, or to take names in place of keys and note the edits that undo that. */
  readonly names?: "wanted" | "given";
  /** Whether an item also matches if another form of its value does. The edit is noted. */
  readonly changesForms?: boolean;
  readonly placeholders?: Placeholders;
}

/** Byte strings that stand for values which are still to be encoded. */
export interface Placeholders {
  /** The number of the placeholder that an item is, if it is one. */
  indexOf(node: CborNode): number | undefined;
  /** The contents that are worth trying for it under a type. */
  contentsFor(index: number, type: Type): Iterable<Uint8Array>;
}

/** One operator, applied to one item. */
export interface ControlContext {
  readonly matcher: Matcher;
  readonly type: TypeOf<"control">;
  readonly node: CborNode;
  readonly scope: Scope;
  readonly depth: number;
}

/** Judges an item that has matched the operator's target. */
export type Control = (context: ControlContext) => Mismatch | boolean | undefined;

const MATCH_ONLY: Purpose = {};

/** An ordinary validation tries each type of the schema at most a few times on each item. */
const STEPS_PER_TYPE_AND_BYTE = 4;
const SPARE_STEPS = 1_000_000;

/** Tag 201 holds dCBOR. */
const ENCLOSED_DCBOR = 201;

/** Whether matching may go into the item, or run an operator. */
function isCostly(kind: Type["kind"], type: ItemType): boolean {
  return kind === "control" || (kind === type && kind !== "tag") || (kind === "choice" && type === "tag");
}

/** One validation of one instance. */
export class Matcher {
  captures: Captures = undefined;
  /** Names for a printer from every key that matched, in a choice that failed as well. Set where names are wanted. */
  tentativeAnnotations: Map<number, Annotation> | undefined = undefined;
  /** See `Scope.steps`. */
  readonly numeralKeys: Map<number, unknown> = new Map<number, unknown>();
  private readonly narrowing: Narrowing;
  /** Choices can ask about one container many times, and nested choices exponentially often. */
  private readonly memo = new Map<Type, Map<number, MemoEntry>>();
  /** How many of the open matches may ask about an item again. With none, no answer need be kept. */
  private memoizingDepth = 0;
  private steps = 0;
  private maxSteps = SPARE_STEPS;
  private readonly bases = new Map<string, number>();
  private nextBase: number;
  /** The tags that are being tried around an item. One that leads back to itself would be tried for ever. */
  private readonly triedTags: [Type, CborNode][] = [];

  constructor(
    readonly definitions: Definitions,
    readonly maxDepth: number,
    private readonly bytes: Uint8Array,
    /** Whether to note the features that the instance uses. */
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

  /** The same base for the same `way` into the same item, so that every choice which takes it shares its answers. */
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
   * Gives `undefined` where the item matches. Choices are handled right here, since with any more frames to a level,
   * an instance as deep as `maxDepth` would not fit the stack.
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

  /** The options that the item's type and mark leave. */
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

  /** For a placeholder, whether some content makes it match. */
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
    // Every float fits 64 bits, which spares working out its width for the usual type.
    if (argument === undefined || (node.type === "float" && argument.kind === "constant" && argument.value === 27n))
      return true;
    return numbersOfMajorSeven(node).some((number) => this.acceptsInteger(argument, number));
  }

  /** Whether a type holds a number that is not in the instance: a size, a bit's position, a tag number. */
  acceptsInteger(written: Type, integer: Integer): boolean {
    const type = this.definitions.resolve(written);
    if (type.kind === "constant") return type.value === BigInt(integer);
    if (type.kind !== "range") return this.accepts(type, encode(integer));
    const [low, high] = boundsOf(type, this.definitions);
    return typeof low === "bigint" && integer >= low && (type.isInclusive ? integer <= high : integer < high);
  }

  /** Whether a type holds an item that was worked out from the instance, and of which no answer is worth keeping. */
  accepts(type: Type, bytes: Uint8Array, depth = 0): boolean {
    const base = this.nextBase;
    this.nextBase += bytes.length + 2;
    return (
      this.match(type, new CborNode(bytes, 0), { bytes, numbers: "distinct", base, joins: 0 }, depth) === undefined
    );
  }
}
