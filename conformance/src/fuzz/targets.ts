import { deflateSync, gzipSync } from "node:zlib";
import { CborError, check, convert, defineProfile, rules } from "@cbor-profiles/cbor";
import { compile } from "@cbor-profiles/cddl";
import { annotate, fromEdn, TextError, toEdn } from "@cbor-profiles/edn";
import { FORMATS, InputError, type Reading, readInput } from "@cbor-profiles/input";
import { type Dice, generateItem, mutate, pick } from "../generate.js";
import { LAWS } from "../laws/laws.js";
import { VECTORS } from "../load-vectors.js";
import { PROFILE_NAMES } from "../reference-rules.js";
import { fromHex, toHex } from "../vector-table.js";
import { holdForCose } from "./cose.js";
import { holdForDetached } from "./detached.js";
import { holdAgainstPeers } from "./disagreements.js";
import {
  hold,
  holdAgainstReference,
  holdForReader,
  holdForStream,
  holdInside,
  isSameBytes,
  outcomeOf,
} from "./invariants.js";
import { damagedKey, holdForKey } from "./keys.js";
import { JSON_TEXTS, MESSAGES, MODULES, NOTATION, PASTES, PATHS, SCHEMAS } from "./seeds.js";
import { valueTrial } from "./values.js";

/** Makes one input, and gives it with the trial that must not throw. */
export type Target = (roll: Dice) => [input: Uint8Array | string, trial: () => unknown];

const VECTOR_BYTES = VECTORS.map(({ hex }) => fromHex(hex));
const MESSAGE_BYTES = MESSAGES.map((notation) => fromEdn(notation));
const COMPILED = SCHEMAS.map((schema) => compile(schema, { imports: MODULES }));

const SORTING = defineProfile({ name: "sorting", rules: [rules["sorted-keys"]], encoding: { keys: "bytewise" } });

let recent: Uint8Array | undefined;

/** Making an item costs more than trying it, so each is mutated several times over. */
function someBytes(roll: Dice): Uint8Array {
  if (recent === undefined || roll(6) === 0) {
    recent = roll(8) === 0 ? pick(roll, VECTOR_BYTES) : generateItem(roll);
    return recent;
  }
  return mutate(roll, recent);
}

/** Edits by token, taking from any of the seeds, so that most results get some way into the parser. */
function someText(roll: Dice, seeds: readonly string[]): string {
  const tokensOf = (text: string): string[] => text.match(/\w+|[\s\S]/g) ?? [];
  const tokens = tokensOf(pick(roll, seeds));
  for (let edits = 1 + roll(3); edits > 0; edits--) {
    const donor = tokensOf(pick(roll, seeds));
    const from = roll(donor.length);
    const odd = pick(roll, ["\0", "\ud800", "é", "\r", "99999999999999999999", "constructor", "__proto__", "0", "..."]);
    tokens.splice(roll(tokens.length), roll(3), ...(roll(6) === 0 ? [odd] : donor.slice(from, from + roll(4))));
  }
  return tokens.slice(0, roll(10) === 0 ? roll(tokens.length) : undefined).join("");
}

function holdPlaced(error: CborError, text: string): void {
  hold(
    error instanceof TextError && error.line >= 1 && error.column >= 1 && error.line <= text.split("\n").length + 1,
    "an error in text has a place",
  );
}

export const TARGETS: Record<string, Target> = {
  reader(roll) {
    const bytes = someBytes(roll);
    return [
      bytes,
      () => {
        const profile = pick(roll, PROFILE_NAMES);
        holdForReader(bytes, profile, roll(2) === 0);
        if (roll(8) === 0) holdAgainstReference(bytes, profile);
      },
    ];
  },

  streams(roll) {
    const bytes = Uint8Array.from([...generateItem(roll, 0), ...someBytes(roll)]);
    return [bytes, () => holdForStream(bytes, pick(roll, PROFILE_NAMES), roll)];
  },

  detached(roll) {
    const bytes = Uint8Array.from([...generateItem(roll, 0), ...someBytes(roll)]);
    return [bytes, () => holdForDetached(bytes, pick(roll, PROFILE_NAMES), roll)];
  },

  notation(roll) {
    const bytes = someBytes(roll);
    const options = { embedded: pick(roll, [false, true, "all"] as const), sequence: true };
    const printed = outcomeOf(() => toEdn(bytes, { ...options, indent: roll(3) }));
    const text = someText(roll, typeof printed === "string" && roll(2) === 0 ? [printed] : NOTATION);
    return [
      `${toHex(bytes)} ${text}`,
      () => {
        hold(annotate(bytes, options).replace(/#.*|\s/g, "") === toHex(bytes), "an annotation holds every byte");
        if (typeof printed === "string" && check(bytes, { ...options, embedded: options.embedded !== false }).ok)
          hold(isSameBytes(fromEdn(printed, { sequence: true }), bytes), "notation reads back");
        const parsed = outcomeOf(() => fromEdn(text));
        if (parsed instanceof CborError) holdPlaced(parsed, text);
        else
          hold(
            isSameBytes(fromEdn(toEdn(parsed, { sequence: true })), parsed),
            "what was parsed prints and reads back",
          );
      },
    ];
  },

  cddl(roll) {
    const bytes = someBytes(roll);
    const text = someText(roll, SCHEMAS);
    const json = someText(roll, JSON_TEXTS);
    return [
      `${toHex(bytes)} ${text} ${json}`,
      () => {
        const known = pick(roll, COMPILED);
        holdInside(known.validate(bytes).violations, bytes);
        holdInside(known.validateJson(json).violations, new Uint8Array(json.length));
        const result = outcomeOf(() => {
          const schema = compile(text, { imports: MODULES, lenient: roll(4) === 0 });
          hold(schema.toTypeScript().includes("export type"), "a schema has types");
          schema.validateJson(json);
          const verdict = schema.validate(bytes);
          const sorted = outcomeOf(() => convert(bytes, { profile: SORTING }));
          if (sorted instanceof Uint8Array && check(bytes).ok && !text.includes("serial"))
            hold(schema.validate(sorted).ok === verdict.ok, "the order of keys changes no verdict");
          return verdict;
        });
        if (result instanceof CborError) holdPlaced(result, text);
        else holdInside(result.violations, bytes);
      },
    ];
  },

  cose(roll) {
    const seed = pick(roll, MESSAGE_BYTES);
    const rewritten = roll(2) === 0 ? outcomeOf(() => fromEdn(someText(roll, MESSAGES))) : undefined;
    const bytes = rewritten instanceof Uint8Array ? rewritten : mutate(roll, seed);
    return [bytes, () => holdForCose(bytes, roll)];
  },

  keys(roll) {
    const key = damagedKey(roll);
    return [key, () => holdForKey(key, roll)];
  },

  input(roll) {
    const text = roll(4) === 0 ? pick(roll, PASTES) : someText(roll, PASTES);
    const saved = new TextEncoder().encode(text);
    const plain = [text, saved, mutate(roll, saved), someBytes(roll)][roll(4)];
    const packed = roll(16) === 0 ? new Uint8Array(pick(roll, [gzipSync, deflateSync])(plain)) : undefined;
    const data = packed && roll(2) === 0 ? mutate(roll, packed) : (packed ?? plain);
    const options = {
      from: roll(3) === 0 ? pick(roll, FORMATS) : undefined,
      at: roll(4) > 0 ? undefined : roll(2) === 0 ? pick(roll, PATHS) : someText(roll, PATHS),
      sequence: roll(4) === 0,
    };
    const attempt = (given: Uint8Array | string, more = {}): Reading | undefined => {
      try {
        return readInput(given, { ...options, ...more });
      } catch (error) {
        if (error instanceof InputError) return undefined;
        throw error;
      }
    };
    return [
      `${JSON.stringify(options)} ${typeof data === "string" ? data : toHex(data)}`,
      () => {
        const reading = attempt(data);
        for (const { path } of reading?.otherParts ?? [])
          hold(attempt(data, { at: path, sequence: false }) !== undefined, "a part that is offered can be taken");
        const bare =
          data === packed && options.from !== "bin" ? attempt(typeof plain === "string" ? saved : plain) : undefined;
        if (bare) hold(isSameBytes(reading?.bytes, bare.bytes), "compression changes nothing");
      },
    ];
  },

  values: valueTrial,
  laws(roll) {
    const { calls, profiles, trial } = pick(roll, Object.values(LAWS));
    return trial(pick(roll, calls), pick(roll, profiles), roll);
  },

  peers(roll) {
    const bytes = someBytes(roll);
    return [bytes, () => holdAgainstPeers(bytes)];
  },
};

export function* truncatedVectors(): Generator<Uint8Array> {
  for (const bytes of VECTOR_BYTES)
    for (let length = 0; length < bytes.length; length++) yield bytes.subarray(0, length);
}

export function* everyInput(longest: number): Generator<Uint8Array> {
  for (let length = 0; length <= longest; length++) {
    for (let number = 0; number < 256 ** length; number++)
      yield Uint8Array.of(number >> 16, number >> 8, number).slice(3 - length);
  }
}
