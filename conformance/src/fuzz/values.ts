/** Makes JavaScript values of the kinds that programs hand to `encode`, each around a datum that must show in its bytes. */
import { runInNewContext } from "node:vm";
import {
  CborError,
  check,
  defineProfile,
  Encoded,
  type EncodeOptions,
  encode,
  Float,
  Indefinite,
  type Profile,
  profiles,
  type Rule,
  rules,
  Simple,
  Tag,
} from "@cbor-profiles/cbor";
import { type Dice, pick } from "../generate.js";
import { PROFILE_NAMES } from "../reference-rules.js";
import { hold, isSameBytes, outcomeOf } from "./invariants.js";

const foreign = runInNewContext(
  "({ object: (a) => ({ a }), array: (a) => [a], map: (a) => new Map([[1, a]]), set: (a) => new Set([a]), date: (n) => new Date(n), bytes: (n) => Uint8Array.of(n) })",
);
const hiddenStates = new WeakMap<object, unknown>();

class Open {
  constructor(readonly content: unknown) {}
}
class Private {
  readonly #content: unknown;
  constructor(content: unknown) {
    this.#content = content;
  }
  reveal(): unknown {
    return this.#content;
  }
}
class Transpiled {
  constructor(content: unknown) {
    hiddenStates.set(this, content);
  }
  get content(): unknown {
    return hiddenStates.get(this);
  }
}
class Boxed extends Private {}

const LEAVES: Record<string, (datum: number) => unknown> = {
  integer: (datum) => datum,
  float: (datum) => datum + 0.1,
  bignum: (datum) => 2n ** 70n + BigInt(datum),
  text: (datum) => `e\u0301${datum}`,
  Float: (datum) => new Float(datum, 64),
  Simple: (datum) => new Simple(20 + datum),
  Encoded: (datum) => new Encoded(Uint8Array.of(0x18, datum)),
  Date: (datum) => new Date(datum),
  Buffer: (datum) => Buffer.of(datum),
  ArrayBuffer: (datum) => Uint8Array.of(datum).buffer,
  DataView: (datum) => new DataView(Uint8Array.of(datum).buffer),
  Int16Array: (datum) => Int16Array.of(datum),
  foreignDate: foreign.date,
  foreignBytes: foreign.bytes,
  boxedNumber: (datum) => Object(datum),
  RegExp: (datum) => new RegExp(`${datum}`),
  URL: (datum) => new URL(`a:${datum}`),
  Headers: (datum) => new Headers({ a: `${datum}` }),
  Error: (datum) => new Error(`${datum}`),
  iterator: (datum) => [datum].values(),
  symbol: (datum) => Symbol(datum),
};

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

const HOLDERS: Record<string, (inner: unknown) => unknown> = {
  array: (inner) => [0, inner],
  object: (inner) => ({ b: inner, a: 0 }),
  bare: (inner) => Object.assign(Object.create(null), { a: inner }),
  inherited: (inner) => Object.create({ a: inner }),
  getter: (inner) => Object.defineProperty({}, "a", { enumerable: true, get: () => inner }),
  value: (inner) =>
    new Map([
      [24, inner],
      [-1, 0],
    ]),
  key: (inner) =>
    new Map([
      [inner, 0],
      ["other", 0],
    ]),
  Set: (inner) => new Set(["other", inner]),
  foreignObject: foreign.object,
  foreignArray: foreign.array,
  foreignMap: foreign.map,
  foreignSet: foreign.set,
  Open: (inner) => new Open(inner),
  Private: (inner) => new Private(inner),
  Transpiled: (inner) => new Transpiled(inner),
  Boxed: (inner) => new Boxed(inner),
  toCBOR: (inner) => ({ toCBOR: () => inner }),
  callsBack: (inner) => ({ toCBOR: () => new Tag(24, encode(inner, { pooled: true })) }),
  proxy: (inner) => (isObject(inner) ? new Proxy(inner, {}) : inner),
  Indefinite: (inner) =>
    new Indefinite(
      isObject(inner) &&
        (Array.isArray(inner) ||
          `${inner[Symbol.toStringTag as never]}` === "Map" ||
          inner instanceof Private ||
          "toCBOR" in inner)
        ? inner
        : [inner],
    ),
  dcbor: (inner) => new Tag(201, inner),
  enclosing: (inner) => new Tag(1000, inner),
  cycle(inner) {
    const list = [inner];
    list.push({ list });
    return list;
  },
};

const TAGS = [
  {
    tag: 9000,
    matches: (value: object) =>
      Object.getPrototypeOf(value) === Boxed.prototype && Object.getOwnPropertyNames(value).length === 0,
    encode: (box: Boxed) => encode(revealed(box)),
  },
];

/** A proxy has no private fields. A codec's own errors pass through, so this one makes none. */
function revealed(box: Private): unknown {
  try {
    return box.reveal();
  } catch {
    return Symbol();
  }
}

const OWN_RULES: Rule[] = [
  ...Object.values(rules),
  { id: "simple-values", simple: (value) => (value === 20 ? "false" : undefined) },
  { id: "sorted-keys", adjacentKeys: (key, previous) => (key.bytes[0] > previous.bytes[0] ? "ascending" : undefined) },
  { id: "no-zero", integer: (value) => (value === 0 ? "zero" : undefined) },
  { id: "short-keys", key: (key) => (key.bytes.length > 3 ? "long" : undefined) },
];

function someProfile(roll: Dice, depth = 0): Profile {
  const base = profiles[pick(roll, PROFILE_NAMES)];
  if (depth > 1 || roll(3) > 0) return base;
  const inner = someProfile(roll, depth + 1);
  return defineProfile({
    name: "own",
    extends: base,
    rules: [pick(roll, OWN_RULES), { id: "encloses", encloses: (tag) => (tag === 1000 ? inner : undefined) }],
    encoding: pick(roll, [
      {},
      { keys: "insertion" },
      { keys: "length-first" },
      { floats: "float64" },
      { numbers: "reduce" },
      { text: "nfc" },
    ] as const),
  });
}

export function valueTrial(roll: Dice): [recipe: string, trial: () => void] {
  const leaf = pick(roll, Object.keys(LEAVES));
  const holders = Array.from({ length: roll(4) }, () => pick(roll, Object.keys(HOLDERS)));
  const profile = someProfile(roll);
  const instances = pick(roll, [
    "properties",
    "refuse",
    (value: object) => (value instanceof Private ? [revealed(value)] : value),
  ] as const);
  const options: EncodeOptions = { profile, instances, pooled: roll(2) === 0, tags: roll(2) === 0 ? TAGS : undefined };
  const trial = (): void => {
    const [first, second] = [0, 1].map((datum) => {
      const value = holders.reduce((inner, holder) => HOLDERS[holder](inner), LEAVES[leaf](datum));
      const bytes = outcomeOf(() => encode(value, options));
      hold(bytes instanceof CborError || check(bytes, { profile }).ok, "what encode writes passes check");
      return bytes;
    });
    hold(second instanceof CborError || !isSameBytes(first, second), "values that differ get different bytes");
  };
  return [`${leaf} in ${holders.join(" in ")} under ${profile.name}`, trial];
}
