/**
 * Warns when JSON or notation wraps CBOR, so that a verdict on the wrapper is not mistaken for a verdict on that CBOR.
 */

import { ARRAY, CborNode, fromHex, isOneItem, lastOf, TAG } from "@cbor-profiles/core";
import { decodeText } from "../forms/decode-text.js";
import { isPlainHex } from "../forms/hex.js";
import { FORMATS, InputError, isWellFormed, type Reading, type WrappedPart } from "../forms/reading.js";
import { Budget } from "../wrappers/compression.js";
import { bytesInList, contentOf } from "./content.js";
import { stepTo } from "./path.js";

const MOST_PARTS = 50;
/** Wrapper documents are small, and trying every string of a large document would cost more than reading it. */
const MOST_ITEMS_TRIED = 20_000;
const PARTS_NAMED = 4;
/** Fewer bytes than this are too often a well-formed item by chance. */
const SHORTEST_PART = 3;

/** @throws InputError if the whole input is one quoted string that encodes CBOR, since either could be meant. */
export function withWrappedCborHints(reading: Reading): Reading {
  const { bytes, madeFrom } = reading;
  if (!isOneItem(bytes)) return reading;
  const root = new CborNode(bytes, 0, bytes.length);
  const budget = new Budget();
  if (root.type === "text" || root.type === "bytes") return withStringHints(reading, root, budget);
  const list =
    root.type === "array" && Number(root.after(undefined)?.argument) >> 5 >= ARRAY ? bytesInList(root) : undefined;
  if (list && isPlausible(list))
    return {
      ...reading,
      hints: [
        `this was read as a ${madeFrom} array, but its numbers are the bytes of CBOR too; for those, give --from decimal`,
      ],
    };
  const finder = new PartFinder(budget);
  finder.search(root);
  const otherParts = finder.parts;
  if (otherParts.length === 0) return reading;
  const named = otherParts.slice(0, PARTS_NAMED).map(({ path, form }) => `--at ${forShell(path)} (${form})`);
  const hint = `this is about the ${madeFrom} itself; for the CBOR that it wraps, give ${named.join(" or ")}${otherParts.length > PARTS_NAMED ? ", or another" : ""}`;
  return { ...reading, otherParts, hints: [hint] };
}

function withStringHints(reading: Reading, string: CborNode, budget: Budget): Reading {
  const content = tryContentOf(string, budget);
  // Notation reads hex in single quotes as a byte string of the digits' ASCII codes.
  const digits = string.type === "bytes" ? decodeText(string.payload as Uint8Array) : undefined;
  const hex = digits && isPlainHex(digits) ? { form: "hex", bytes: fromHex(digits) } : undefined;
  const inner = [hex, content].find(
    (one) => one && (one.form.startsWith("base64") ? isPlausible(one.bytes) : isWellFormed(one.bytes)),
  );
  const own = `--from ${reading.madeFrom === "JSON" ? "json" : "edn"}`;
  if (inner === undefined) {
    const isBroken = content?.form === "hex" && content.bytes.length > SHORTEST_PART && beginsContainer(content.bytes);
    return isBroken
      ? { ...reading, hints: ["this is about the string itself; for the hex inside it, give --from hex"] }
      : reading;
  }
  const spelling = FORMATS.find((format) => format === (inner.form === "a byte string" ? reading.literal : inner.form));
  const other = spelling ? `--from ${spelling}` : "--at '$'";
  if (inner.bytes.length === 1)
    return { ...reading, hints: [`this is about the string itself; for the item inside it, give ${other}`] };
  throw new InputError(
    `this reads as CBOR both as a string in ${reading.madeFrom} and by the ${spelling ?? "bytes"} inside that; give ${own} for the string, or ${other} for what is inside`,
  );
}

const beginsContainer = ([first]: Uint8Array): boolean => first >> 5 >= ARRAY && first >> 5 <= TAG;

function isPlausible(bytes: Uint8Array): boolean {
  return bytes.length >= SHORTEST_PART && beginsContainer(bytes) && isOneItem(bytes);
}

/** Like `contentOf`, but returns `undefined` for damaged content, which is no evidence that the item wraps CBOR. */
function tryContentOf(node: CborNode, budget: Budget): Reading | undefined {
  try {
    return contentOf(node, {}, budget);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

class PartFinder {
  readonly parts: WrappedPart[] = [];
  private readonly steps: (CborNode | number)[] = [];
  private itemsLeft = MOST_ITEMS_TRIED;

  constructor(private readonly budget: Budget) {}

  /**
   * A byte string counts only under a text key, because elsewhere `<<…>>` and `h'…'` are the normal way to write COSE.
   */
  search(node: CborNode): void {
    const { parts, steps } = this;
    const { type } = node;
    const step = lastOf(steps);
    const mayWrap =
      type === "text" || type === "map" || (type === "bytes" && typeof step === "object" && step.type === "text");
    const content = mayWrap && node.end - node.start > SHORTEST_PART ? tryContentOf(node, this.budget) : undefined;
    if (content && isPlausible(content.bytes))
      parts.push({ path: `$${steps.map(stepTo).join("")}`, form: content.form });
    else if (type === "array" || type === "map") this.searchMembers(node);
  }

  private searchMembers(node: CborNode): void {
    let member = node.after(undefined);
    for (let index = 0; member && this.parts.length < MOST_PARTS && this.itemsLeft-- > 0; index++) {
      const value = node.type === "map" ? (node.after(member) as CborNode) : member;
      this.steps.push(node.type === "map" ? member : index);
      this.search(value);
      this.steps.pop();
      member = node.after(value);
    }
  }
}

function forShell(path: string): string {
  return `'${path.replaceAll("'", "'\\''")}'`;
}
