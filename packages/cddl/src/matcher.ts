import type { CborNode as Node } from "@cbor-profiles/cbor";
import { CborNode, type Integer, Sink } from "@cbor-profiles/cbor/internal";
import { matchControl } from "./controls.js";
import type { Definitions } from "./definitions.js";
import { boundsOf } from "./link.js";
import { ArrayMatch } from "./match-array.js";
import { MapMatch } from "./match-map.js";
import { deeperOf, type Mismatch, type Scope } from "./mismatch.js";
import { couldHaveInfo, isConstant, majorTypeOf, numberOf, numbersOfMajorSeven } from "./scalars.js";
import { schemaError, type Type, type TypeOf, wordsFor } from "./syntax.js";

/** Ends a validation that has reached a limit, which no other choice may hide. */
export class LimitReached extends Error {}

/** One validation of one instance. */
export class Matcher {
  /** Choices can ask about one container many times, and nested choices exponentially often. */
  private readonly answers = new Map<Type, Map<Node, Mismatch | null>>();
  private steps = 0;

  constructor(
    readonly definitions: Definitions,
    readonly maxDepth: number,
    private readonly mostSteps: number,
  ) {}

  step(): void {
    if (++this.steps > this.mostSteps)
      throw new LimitReached(
        `the schema backtracks past the limit of ${this.mostSteps} steps for an instance of this size`,
      );
  }

  /** Gives `undefined` where the item matches. */
  match(written: Type, node: Node, scope: Scope, depth: number): Mismatch | undefined {
    this.step();
    const type = this.definitions.resolve(written);
    const isCostly =
      (type.kind === node.type && type.kind !== "tag") ||
      type.kind === "control" ||
      (type.kind === "choice" && node.type === "tag");
    const answers = isCostly ? this.answersFor(type) : undefined;
    let mismatch = answers?.get(node);
    if (mismatch === undefined) {
      const verdict = this.judge(type, node, scope, depth);
      mismatch =
        verdict === false
          ? { scope, node, depth, cause: type, progress: 0 }
          : verdict === true
            ? null
            : (verdict ?? null);
      answers?.set(node, mismatch);
    }
    // The name that the schema uses here says more than what it stands for.
    const isRenamed = mismatch?.node === node && mismatch.cause === type && type !== written;
    return isRenamed ? { ...(mismatch as Mismatch), cause: written } : (mismatch ?? undefined);
  }

  private answersFor(type: Type): Map<Node, Mismatch | null> {
    let answers = this.answers.get(type);
    if (answers === undefined) {
      answers = new Map();
      this.answers.set(type, answers);
    }
    return answers;
  }

  /** `false` says only that the item is not of this type. */
  private judge(type: Type, node: Node, scope: Scope, depth: number): Mismatch | boolean | undefined {
    switch (type.kind) {
      case "any":
        return true;
      case "constant":
        return isConstant(node, type.value);
      case "choice":
        return this.choose(type.options, node, scope, depth);
      case "range":
        return this.isInRange(type, numberOf(node));
      case "control":
        return matchControl(this, type, node, scope, depth);
      case "major":
        return (
          majorTypeOf(node) === type.major && (!type.argument || this.hasArgument(type.argument, type.major, node))
        );
      case "tag":
        if (node.type !== "tag" || (type.argument && !this.takesInteger(type.argument, node.tag as Integer)))
          return false;
        return type.content && this.match(type.content, node.children[0], scope, depth + 1);
      case "array":
        return node.type === "array" && new ArrayMatch(this, node, scope, depth + 1).run(type.inner);
      case "map":
        return node.type === "map" && new MapMatch(this, node, scope, depth + 1).run(type.inner);
      default:
        throw schemaError(type.place, `${wordsFor(type)} is a group, which cannot stand where a type must`);
    }
  }

  private choose(options: readonly Type[], node: Node, scope: Scope, depth: number): Mismatch | boolean {
    let best: Mismatch | undefined;
    for (const option of options) {
      const mismatch = this.match(option, node, scope, depth);
      if (mismatch === undefined) return true;
      if (mismatch.depth > depth) best = deeperOf(best, mismatch);
    }
    return best ?? false;
  }

  private isInRange(range: TypeOf<"range">, value: bigint | number | undefined): boolean {
    const [low, high] = boundsOf(range, this.definitions);
    return (
      value !== undefined &&
      typeof value === typeof low &&
      value >= low &&
      (range.isInclusive ? value <= high : value < high)
    );
  }

  private hasArgument(argument: Type, major: number, node: Node): boolean {
    if (major === 7) return numbersOfMajorSeven(node).some((number) => this.takesInteger(argument, number));
    return couldHaveInfo(node, Number((argument as TypeOf<"constant">).value));
  }

  /** Whether a type holds a number that is not in the instance: a size, a bit's position, a tag number. */
  takesInteger(written: Type, integer: Integer): boolean {
    const type = this.definitions.resolve(written);
    if (type.kind === "constant") return type.value === BigInt(integer);
    if (type.kind === "range") return this.isInRange(type, BigInt(integer));
    const sink = new Sink(16);
    sink.wideHead(0, integer);
    return this.match(type, new CborNode(sink.bytes, 0), { bytes: sink.bytes, joins: 0 }, 0) === undefined;
  }
}
