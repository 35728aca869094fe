import type { Integer } from "@cbor-profiles/cbor";
import { CborNode, Sink } from "@cbor-profiles/core";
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

/** `false` says only that the item is not of the type. */
type Verdict = Mismatch | boolean;

/** Whether matching may go into the item, or run an operator. */
function isCostly({ kind }: Type, { type }: CborNode): boolean {
  return kind === "control" || (kind === type && kind !== "tag") || (kind === "choice" && type === "tag");
}

/** One validation of one instance. */
export class Matcher {
  /** Choices can ask about one container many times, and nested choices exponentially often. */
  private readonly answers = new Map<Type, Map<CborNode, Verdict>>();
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

  /**
   * Gives `undefined` where the item matches. Choices and containers are handled right here, since with any more frames
   * to a level, an instance as deep as `maxDepth` would not fit the stack.
   */
  match(written: Type, node: CborNode, scope: Scope, depth: number): Mismatch | undefined {
    this.step();
    const type = this.definitions.resolve(written);
    const answers = isCostly(type, node) ? this.answersFor(type) : undefined;
    let verdict = answers?.get(node);
    if (verdict === undefined && type.kind === "choice") {
      verdict = false;
      for (let index = 0; verdict !== true && index < type.options.length; index++) {
        const mismatch = this.match(type.options[index], node, scope, depth);
        if (mismatch === undefined) verdict = true;
        else if (mismatch.depth > depth) verdict = deeperOf(verdict || undefined, mismatch);
      }
    } else if (verdict === undefined && (type.kind === "array" || type.kind === "map") && type.kind === node.type) {
      const members = new (type.kind === "map" ? MapMatch : ArrayMatch)(this, node, scope, depth + 1);
      verdict = members.group(type.inner as TypeOf<"group">, true) === "match" || (members.best ?? false);
    }
    verdict ??= this.judge(type, node, scope, depth) ?? true;
    answers?.set(node, verdict);
    return verdict === true ? undefined : verdict || { scope, node, depth, cause: written, progress: 0 };
  }

  private answersFor(type: Type): Map<CborNode, Verdict> {
    let answers = this.answers.get(type);
    if (answers === undefined) {
      answers = new Map();
      this.answers.set(type, answers);
    }
    return answers;
  }

  private judge(type: Type, node: CborNode, scope: Scope, depth: number): Verdict | undefined {
    switch (type.kind) {
      case "any":
        return true;
      case "constant":
        return isConstant(node, type.value);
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
      case "map":
        return false;
      default:
        throw schemaError(type.place, `${wordsFor(type)} is a group, which cannot stand where a type must`);
    }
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

  private hasArgument(argument: Type, major: number, node: CborNode): boolean {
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
