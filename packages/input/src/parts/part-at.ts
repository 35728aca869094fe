import {
  CborNode,
  DEFAULT_MAX_DEPTH,
  describeItem,
  firstViolation,
  formatViolation,
  pipelineOf,
  wellFormed,
} from "@cbor-profiles/core";
import { expandedIfAsked, InputError, type InputOptions, isWellFormed, type Reading } from "../forms/reading.js";
import type { Allowance } from "../wrappers/compression.js";
import { contentOf } from "./content.js";
import { type Step, stepsOf, stepTo } from "./path.js";

const CHOICES_SHOWN = 30;

/** The reports on COSE name these fields, where the message itself only counts them. */
const COSE_FIELDS = new Map<unknown, number>([
  ["protected", 0],
  ["unprotected", 1],
  ["payload", 2],
  ["ciphertext", 2],
]);

/** The part of a reading at a path. Whatever spells bytes is opened, at the end and on the way. */
export function partAt(whole: Reading, path: string, options: InputOptions, allowance: Allowance): Reading {
  let { form, madeFrom } = whole;
  let reached = "$";
  let node = itemIn(whole, "the input", options);
  for (const step of stepsOf(path)) {
    for (let content = wayInto(node); content; content = wayInto(node)) {
      form += `, then ${reached} as ${content.form}`;
      ({ madeFrom } = content);
      node = itemIn(content, reached, options);
    }
    node = memberAt(untagged(node), step) ?? refuse(untagged(node), reached, step);
    reached += step.text;
  }
  const content = contentOf(node, options, allowance);
  if (content) return { ...content, form: `${form}, then ${reached} as ${content.form}`, part: reached };
  return { bytes: node.bytes, form: `${form}, then the item at ${reached}`, madeFrom, part: reached };

  function wayInto(holder: CborNode): Reading | undefined {
    const { type } = untagged(holder);
    const content =
      type === "array" ? undefined : contentOf(untagged(holder), { ...options, sequence: false }, allowance);
    // A map that only looks like a list of bytes is entered as the map that it is.
    return content && type === "map" && !isWellFormed(content.bytes) ? undefined : content;
  }
}

function untagged(item: CborNode): CborNode {
  let node = item;
  while (node.type === "tag") [node] = node.children;
  return node;
}

function itemIn(reading: Reading, name: string, { maxDepth = DEFAULT_MAX_DEPTH, expands }: InputOptions): CborNode {
  const { bytes, form } = reading;
  const broken = firstViolation(bytes, { pipeline: pipelineOf(wellFormed), maxDepth });
  if (broken)
    throw new InputError(`--at cannot look into ${name}, which as ${form} is not one item: ${formatViolation(broken)}`);
  return new CborNode(expandedIfAsked(reading, { maxDepth, expands }).bytes, 0);
}

function memberAt(node: CborNode, { keys }: Step): CborNode | undefined {
  const isMessage = node.type === "array" && node.after(undefined)?.type === "bytes";
  const field = isMessage ? COSE_FIELDS.get(keys[0]) : undefined;
  return field === undefined ? keys.map((key) => node.get(key)).find(Boolean) : node.get(field);
}

function refuse(node: CborNode, reached: string, { text }: Step): never {
  const keys = node.entries.map(([key]) => key);
  const listed =
    keys.slice(0, CHOICES_SHOWN).map(stepTo).join(", ") +
    (keys.length > CHOICES_SHOWN ? ` and ${keys.length - CHOICES_SHOWN} more` : "");
  const { length } = node.type === "array" ? node.children : [];
  const there =
    keys.length > 0
      ? `has ${listed}`
      : length > 0
        ? `has [0]${length > 1 ? ` to [${length - 1}]` : ""}`
        : `is ${describeItem(node)}`;
  throw new InputError(`there is nothing at ${reached}${text}; ${reached} ${there}`);
}
