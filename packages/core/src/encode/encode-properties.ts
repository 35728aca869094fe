/** Writes the properties of an object as a map, by a plan if its list of keys has come before. */

import { hidesState } from "../model/instances.js";
import { LONGEST_SHAPE_KEY, MOST_SHAPE_KEYS, type Plan, type Plans, type Step } from "../rules/shapes.js";
import { copyRange, lastOf } from "../wire/bytes.js";
import { MAP, wordAt } from "../wire/head.js";
import { type Properties, writeSorted } from "./encode-map.js";
import type { Encoder } from "./encoder.js";
import { KEEPS_STATE, refusal } from "./forms.js";
import { areInOrder } from "./ordered-keys.js";
import type { SortedKeys } from "./sorted-keys.js";

/** Plans with the same last key are searched one by one. */
const MOST_PLANS_ALIKE = 64;
const STEP_BYTES = 16;

/** With `isIndefinite`, the caller writes the break. */
export function writeProperties(encoder: Encoder, given: object, depth: number, isIndefinite?: boolean): void {
  let object = given as Properties;
  let keys = Object.keys(object);
  if (keys.length === 0 && hidesState(object)) encoder.fail("unsupported-value", refusal(object, KEEPS_STATE));
  if (encoder.settings.omitUndefined === true) {
    // A copy, since a getter must run only once.
    object = { ...object };
    keys = definedAmong(keys, object);
  }
  const inner = encoder.deeper(depth);
  const plan = isIndefinite === true ? undefined : planFor(encoder, keys, inner);
  // The loops stand apart from the rare branches above, since V8 can fail to optimize a function again that has both.
  if (plan !== undefined) writeByPlan(encoder, plan, object, inner);
  else if (isIndefinite !== true && areInOrder(keys, 1, encoder)) writeInOrder(encoder, keys, object, inner);
  else writeSorted(encoder, keys, object, inner, isIndefinite);
}

/** This equals `writeSorted` for keys that sorting would leave where they are, and that no rule could refuse. */
function writeInOrder(encoder: Encoder, keys: string[], object: Properties, depth: number): void {
  encoder.sink.head(MAP, keys.length);
  for (let index = 0; index < keys.length; index++) {
    encoder.string(keys[index]);
    encoder.value(object[keys[index]], depth);
  }
}

/** This equals `writeSorted`, because the plan is a record of what that does, and both read each property once, in its turn. */
function writeByPlan(encoder: Encoder, { keys, first }: Plan, object: Properties, depth: number): void {
  const { sink } = encoder;
  sink.head(MAP, keys.length);
  for (let step = first; step !== undefined; ) {
    // Reading comes first, since after each write to the buffer V8 would test the step and the sink again.
    const { word0, word1, word2, word3, length, key, next } = step;
    const at = sink.reserve(STEP_BYTES);
    const { view } = sink;
    sink.position = at + length;
    view.setInt32(at, word0);
    view.setInt32(at + 4, word1);
    if (length > 8) {
      view.setInt32(at + 8, word2);
      view.setInt32(at + 12, word3);
    }
    if (key !== undefined) encoder.value(object[key], depth);
    step = next;
  }
}

/** A closure made in the caller would slow it down even where it is not needed. */
function definedAmong(keys: string[], object: Properties): string[] {
  return keys.filter((key) => object[key] !== undefined);
}

function planFor(encoder: Encoder, keys: string[], depth: number): Plan | undefined {
  if (keys.length > MOST_SHAPE_KEYS) return undefined;
  const plans = encoder.pipeline.plans.forSize(keys.length);
  if (plans.last !== undefined && areSame(plans.last.keys, keys)) return plans.last;
  const alike = plans.byLastKey.get(lastOf(keys)) ?? [];
  for (const plan of alike) {
    plans.last = plan;
    if (areSame(plan.keys, keys)) return plan;
  }
  return addPlan(encoder, plans, alike, keys, depth);
}

function areSame(a: readonly string[], b: readonly string[]): boolean {
  for (let index = 0; index < b.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/** Keys that need validation get no plan, so that they are validated each time. */
function addPlan(encoder: Encoder, plans: Plans, alike: Plan[], keys: string[], depth: number): Plan | undefined {
  const fits = alike.length < MOST_PLANS_ALIKE && keys.every((key) => key.length <= LONGEST_SHAPE_KEY);
  // Long keys count for more, since they take more steps.
  if (!fits || !encoder.pipeline.plans.reserve(keys.length + (keys.join("").length >> 5))) return undefined;
  const outer = encoder.beginPart();
  const sorted = encoder.sorted(keys, depth);
  encoder.checkKeys(keys, sorted);
  const plan = { keys, first: stepsFor(keys, sorted) };
  encoder.discard(sorted);
  if (encoder.endPart(outer)) return undefined;
  plans.byLastKey.set(lastOf(keys), [...alike, plan]);
  return plan;
}

/** The steps are made from the last to the first, so that each can point to its next. */
function stepsFor(keys: string[], { bytes, bounds, order }: SortedKeys): Step | undefined {
  let next: Step | undefined;
  for (const index of order.reverse()) {
    let key: string | undefined = keys[index];
    for (let end = bounds[index + 1]; end > bounds[index]; end -= STEP_BYTES) {
      const length = Math.min(end - bounds[index], STEP_BYTES);
      // The padding is zeros, since what lies behind the key may be left from another value.
      const padded = new Uint8Array(STEP_BYTES);
      copyRange(bytes, end - length, end, padded, 0);
      const word = (at: number): number => wordAt(padded, at) | 0;
      next = { word0: word(0), word1: word(4), word2: word(8), word3: word(12), length, key, next };
      key = undefined;
    }
  }
  return next;
}
