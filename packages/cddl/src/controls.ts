import { type ItemType, type ProfileName, profiles } from "@cbor-profiles/cbor";
import {
  CborNode,
  type Inspection,
  inspect,
  itemsOf,
  locate,
  MOST_JOINED_LEVELS,
  pipelineOf,
  TOO_MANY_JOINS,
  tooDeep,
} from "@cbor-profiles/core";
import { numberIn } from "./constants.js";
import { boundsOf, serializationOf } from "./link.js";
import { LimitReached, type Matcher } from "./matcher.js";
import { type Mismatch, pathTo, type Scope } from "./mismatch.js";
import { numberOf } from "./scalars.js";
import { schemaError, type Type, type TypeOf } from "./syntax.js";
import { patternOf } from "./xsd-regexp.js";

interface Use {
  readonly matcher: Matcher;
  readonly type: TypeOf<"control">;
  readonly node: CborNode;
  readonly scope: Scope;
  readonly depth: number;
}

/** Judges an item that has matched the operator's target. */
type Control = (use: Use) => Mismatch | boolean | undefined;

const both: Control = ({ matcher, type, node, scope, depth }) => matcher.match(type.controller, node, scope, depth);

const CONTROLS = new Map<string, Control>(
  Object.entries({
    size,
    bits,
    // Through a matcher, since the engine's shorter way gives wrong answers on Hermes 0.12.
    regexp: ({ matcher, type, node }) =>
      node.type === "text" &&
      patternOf(type.controller, matcher.definitions)
        .matcher(node.value as string)
        .matches(),
    and: both,
    within: both,
    lt: ordering((value, bound) => value < bound),
    le: ordering((value, bound) => value <= bound),
    gt: ordering((value, bound) => value > bound),
    ge: ordering((value, bound) => value >= bound),
    eq: isEqual,
    ne: (use) => !isEqual(use),
    // These two annotate a type and take nothing away from it.
    default: () => true,
    feature: () => true,
    cbor: embedded("general", "one"),
    cborseq: embedded("general", "sequence"),
    cde: embedded("cde", "one"),
    cdeseq: embedded("cde", "sequence"),
    dcbor: embedded("dcbor", "one"),
    dcborseq: embedded("dcbor", "sequence"),
    serial: (use) =>
      profileMismatch(use, use.scope, serializationOf(use.type), { extent: "first", start: use.node.start }),
  } satisfies Record<string, Control>),
);

export function matchControl(
  matcher: Matcher,
  type: TypeOf<"control">,
  node: CborNode,
  scope: Scope,
  depth: number,
): Mismatch | boolean | undefined {
  const mismatch = matcher.match(type.target, node, scope, depth);
  if (mismatch) return mismatch.depth > depth && mismatch;
  const control = CONTROLS.get(type.operator);
  if (control === undefined) throw schemaError(type.place, `the control operator .${type.operator} is not supported`);
  return control({ matcher, type, node, scope, depth });
}

/** A string has exactly such a size; an unsigned integer fits it. */
function size({ matcher, type, node }: Use): boolean {
  const { payload } = node;
  if (payload) return matcher.takesInteger(type.controller, payload.length);
  const value = node.type === "integer" ? BigInt(node.value as number) : -1n;
  if (value < 0n) return false;
  const needed = value === 0n ? 0 : Math.ceil(value.toString(16).length / 2);
  const reaches = (written: Type): boolean => {
    matcher.step();
    const sizes = matcher.definitions.resolve(written);
    if (sizes.kind === "choice") return sizes.options.some(reaches);
    if (sizes.kind === "range")
      return Number(boundsOf(sizes, matcher.definitions)[1]) - Number(!sizes.isInclusive) >= needed;
    if (sizes.kind === "constant") return (numberIn(sizes) ?? -1) >= needed;
    return Array.from({ length: 9 - needed }, (_, more) => needed + more).some((bytes) =>
      matcher.takesInteger(sizes, bytes),
    );
  };
  return reaches(type.controller);
}

function bits({ matcher, type, node }: Use): boolean {
  const value = node.type === "integer" ? BigInt(node.value as number) : -1n;
  if (node.type !== "bytes" && value < 0n) return false;
  const bytes =
    node.payload ?? Uint8Array.from({ length: 8 }, (_, index) => Number((value >> BigInt(8 * index)) & 255n));
  for (let bit = 0; bit < 8 * bytes.length; bit++) {
    if (bytes[Math.floor(bit / 8)] & (1 << (bit % 8)) && !matcher.takesInteger(type.controller, bit)) return false;
  }
  return true;
}

/** The value of an integer, a float, or any bignum. */
function magnitudeOf(node: CborNode): bigint | number | undefined {
  return node.tag === 2 || node.tag === 3 ? (node.value as bigint | number) : numberOf(node);
}

function ordering(holds: (value: bigint | number, bound: bigint | number) => boolean): Control {
  return ({ matcher, type, node }) => {
    const bound = numberIn(matcher.definitions.resolve(type.controller));
    if (bound === undefined) throw schemaError(type.controller.place, `.${type.operator} takes a number`);
    const value = magnitudeOf(node);
    return value !== undefined && holds(value, bound);
  };
}

/** RFC 8610 §3.8.6: at the top, an integer and a float can be equal; inside a container they cannot. */
function isEqual(use: Use): boolean {
  const bound = numberIn(use.matcher.definitions.resolve(use.type.controller));
  const value = magnitudeOf(use.node);
  return bound === undefined ? both(use) === undefined : value !== undefined && value >= bound && value <= bound;
}

/** Runs a profile's rules, as `check` does, over an item or over all the bytes of a scope. */
function profileMismatch(
  { matcher, node, depth }: Use,
  scope: Scope,
  profile: ProfileName,
  span: Pick<Inspection, "extent" | "start">,
): Mismatch | undefined {
  const { start } = span;
  const findings = inspect(scope.bytes, {
    ...span,
    pipeline: pipelineOf(profiles[profile]),
    maxDepth: matcher.maxDepth,
    depth: start === undefined ? depth + 1 : 0,
  });
  if (findings.length === 0) return undefined;
  const limit = findings.find(({ rule }) => rule === "limit");
  if (limit) throw new LimitReached(limit.message);
  const cause = {
    get violations() {
      const around = start === undefined ? [] : pathTo(scope, start);
      return locate(scope.bytes, start ?? 0, findings).map((violation) => ({
        ...violation,
        path: [...around, ...violation.path],
      }));
    },
  };
  return { scope, node, depth: depth + 1, cause, progress: 0 };
}

/** RFC 8610 §3.8.4 takes a sequence as an array of its items. */
class SequenceNode extends CborNode {
  constructor(
    bytes: Uint8Array,
    private readonly items: readonly CborNode[],
  ) {
    super(bytes, 0, bytes.length);
  }

  override get type(): ItemType {
    return "array";
  }

  override get children(): readonly CborNode[] {
    return this.items;
  }
}

/** The CBOR inside each byte string, so that every choice which opens it sees the same nodes. */
const opened = {
  one: new WeakMap<CborNode, [Scope, CborNode]>(),
  sequence: new WeakMap<CborNode, [Scope, CborNode]>(),
};

function embedded(profile: ProfileName, extent: "one" | "sequence"): Control {
  return (use) => {
    const { matcher, type, node, scope, depth } = use;
    if (node.type !== "bytes") return false;
    const joins = scope.joins + Number(node.indefinite);
    if (joins > MOST_JOINED_LEVELS) throw new LimitReached(TOO_MANY_JOINS);
    if (depth >= matcher.maxDepth) throw new LimitReached(tooDeep(matcher.maxDepth));
    const bytes = node.payload as Uint8Array;
    const bare: Scope = { bytes, holder: { string: node, scope }, joins };
    const mismatch = profileMismatch(use, bare, profile, { extent });
    if (mismatch) return mismatch;
    if (!opened[extent].has(node)) {
      const items = extent === "sequence" ? itemsOf(bytes) : undefined;
      opened[extent].set(node, [{ ...bare, items }, items ? new SequenceNode(bytes, items) : new CborNode(bytes, 0)]);
    }
    const [inner, root] = opened[extent].get(node) as [Scope, CborNode];
    return matcher.match(type.controller, root, inner, depth + 1);
  };
}
