import { Encoded, encode } from "@cbor-profiles/cbor";
import {
  CborNode,
  DEFAULT_MAX_DEPTH,
  describeItem,
  firstViolation,
  formatViolation,
  isOneItem,
  pipelineOf,
  wellFormed,
} from "@cbor-profiles/core";
import { expandedIfAsked, InputError, type InputOptions, isWellFormed, type Reading } from "../forms/reading.js";
import type { Budget } from "../wrappers/compression.js";
import { contentOf } from "./content.js";
import { type Step, stepsOf, stepTo } from "./path.js";

const CHOICES_SHOWN = 30;

/**
 * COSE reports name the fields of a message, signer or recipient, which are arrays. This gives each name's index from
 * the array's length.
 */
const COSE_FIELDS = new Map<unknown, (count: number) => number>([
  ["protected", () => 0],
  ["unprotected", () => 1],
  ["payload", () => 2],
  ["ciphertext", () => 2],
  ["signature", (count) => Math.min(count - 1, 3)],
  ["tag", () => 3],
  ["signatures", () => 3],
  ["recipients", (count) => Math.max(count - 1, 3)],
]);

/**
 * Returns the part of the input at a path. Any item that encodes bytes is opened, both along the path and at its end.
 */
export function partAt(whole: Reading, path: string, options: InputOptions, budget: Budget): Reading {
  let { form, madeFrom } = whole;
  let reached = "$";
  let previous: unknown;
  const steps = stepsOf(path);
  let node = itemIn(whole, "the input", options, steps[0]);
  for (const step of steps) {
    for (let content = contentToEnter(node); content; content = contentToEnter(node)) {
      form += `, then ${reached} as ${content.form}`;
      ({ madeFrom } = content);
      node = itemIn(content, reached, options, step);
    }
    const container = untagged(node);
    const [name] = step.keys;
    const member =
      step.keys.map((key) => container.get(key)).find(Boolean) ??
      (container.type === "array"
        ? container.get(COSE_FIELDS.get(name)?.(container.children.length))
        : options.memberNamed?.(container, name, previous));
    node = member ?? refuse(container, reached, step);
    previous = name;
    reached += step.text;
  }
  const content = contentOf(node, options, budget);
  if (content) return { ...content, form: `${form}, then ${reached} as ${content.form}`, part: reached };
  return { bytes: node.bytes, form: `${form}, then the item at ${reached}`, madeFrom, part: reached };

  function contentToEnter(holder: CborNode): Reading | undefined {
    const { type } = untagged(holder);
    const content = type === "array" ? undefined : contentOf(untagged(holder), { ...options, sequence: false }, budget);
    // A map that looks like a list of bytes, but whose bytes are not CBOR, is treated as an ordinary map.
    return content && type === "map" && !isWellFormed(content.bytes) ? undefined : content;
  }
}

function untagged(item: CborNode): CborNode {
  let node = item;
  while (node.type === "tag") [node] = node.children;
  return node;
}

function itemIn(
  reading: Reading,
  name: string,
  { maxDepth = DEFAULT_MAX_DEPTH, expands, profile, bareAuthenticatorData }: InputOptions,
  step?: Step,
): CborNode {
  const { bytes, form } = reading;
  // COSE reports give the key inside authenticator data the same path as the data itself.
  const data = step && bareAuthenticatorData?.(bytes);
  const extensions = step?.keys[0] === "extensions" ? data?.extensions?.bytes : undefined;
  if (extensions && isOneItem(extensions))
    return new CborNode(encode({ extensions: new Encoded(extensions) }, { profile: wellFormed }), 0);
  if (data) return data.key;
  const broken = firstViolation(bytes, { pipeline: pipelineOf(wellFormed), maxDepth });
  if (broken)
    throw new InputError(`--at cannot look into ${name}, which as ${form} is not one item: ${formatViolation(broken)}`);
  return new CborNode(expandedIfAsked(reading, { maxDepth, expands, profile }).bytes, 0);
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
