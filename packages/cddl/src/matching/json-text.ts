/** Converts JSON text to CBOR, and maps offsets in that CBOR back to the text. */
import type { Violation } from "@cbor-profiles/cbor";
import { endOfItem, fault, ItemScanner, TAG } from "@cbor-profiles/core";
import { TextError } from "@cbor-profiles/edn";
import { Parser } from "@cbor-profiles/edn/internal";

/**
 * Converts JSON to CBOR, keeping every digit of an integer and every member of an object. Bad JSON gives a violation.
 */
export function cborOfJson(text: string, maxDepth: number): Uint8Array | Violation {
  const violationAt = (rule: "malformed" | "limit", message: string, offset: number): Violation => ({
    ...fault(rule, message, offset, Math.min(1, text.length - offset)),
    spec: "RFC 8259",
  });
  let bytes: Uint8Array;
  try {
    // Diagnostic notation is a superset of JSON, so its parser does the conversion.
    bytes = new Parser(text, Math.max(maxDepth, 0)).document(1, 1);
  } catch (error) {
    if (!(error instanceof TextError)) throw error;
    return violationAt(error.rule === "limit" ? "limit" : "malformed", error.reason, error.offset);
  }
  try {
    JSON.parse(text);
    return bytes;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const position = Number.parseInt(error.message.split("position ")[1], 10);
    return violationAt(
      "malformed",
      "this is diagnostic notation, but not JSON",
      position <= text.length ? position : 0,
    );
  }
}

/**
 * Moves violations from the CBOR to the JSON text. The nth item is the nth JSON value, counting a bignum as one item.
 */
export function inJsonText(violations: readonly Violation[], bytes: Uint8Array, text: string): Violation[] {
  if (violations.length === 0) return [];
  const spans = spansOfValues(text);
  const spanAt = new Map<number, [number, number]>();
  let count = 0;
  new ItemScanner(0).advance(bytes, {
    enter(at) {
      spanAt.set(at, spans[count++]);
      return bytes[at] >> 5 === TAG ? endOfItem(bytes, at) : undefined;
    },
    leave() {},
  });
  return violations.map((violation) => {
    const [from, to] = spanAt.get(violation.offset) ?? spans[0];
    return { ...violation, offset: from, length: to - from };
  });
}

const BETWEEN_VALUES = " \t\r\n,:";

/** Where each value and each member's name starts and ends, in valid JSON. */
function spansOfValues(text: string): [from: number, to: number][] {
  const spans: [number, number][] = [];
  const open: [number, number][] = [];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === "]" || character === "}") (open.pop() as [number, number])[1] = at + 1;
    else if (!BETWEEN_VALUES.includes(character)) {
      const span: [number, number] = [at, at];
      spans.push(span);
      if (character === "[" || character === "{") open.push(span);
      else if (character === '"') for (at++; text[at] !== '"'; ) at += text[at] === "\\" ? 2 : 1;
      else while (at + 1 < text.length && !`${BETWEEN_VALUES}]}`.includes(text[at + 1])) at++;
      span[1] = at + 1;
    }
  }
  return spans;
}
