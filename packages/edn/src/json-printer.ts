import type { CborNode } from "@cbor-profiles/cbor";
import { isBignum, isInlineRecord, isReference, LINK, toBase64, withinLimits } from "@cbor-profiles/cbor/internal";
import {
  type Integer,
  type Path,
  pipelineOf,
  quotedText,
  stepAt,
  toHex,
  toPath,
  utf8Slice,
  wellFormed,
} from "@cbor-profiles/core";
import { DEEPEST_INDENT, Printer } from "./printer.js";
import { floatText } from "./scalar-notation.js";

type BytesAs = "base64url" | "base64" | "base16";

/** RFC 8949 §3.4.5.2: tags that say how the byte strings within them go into JSON. */
const HINTS = new Map<unknown, BytesAs>([
  [21, "base64url"],
  [22, "base64"],
  [23, "base16"],
]);

export const LOST_LINK = "a link lost its tag";

/** Is told of each thing that JSON cannot hold. The path is worked out only if it is asked for. */
export type LossListener = (message: string, path: () => Path) => void;

/**
 * JSON by RFC 8949 §6.1, for a valid item. Unlike there, a bignum is a number with all its digits, as an integer is.
 */
export function printJson(root: CborNode, indent: number, onLoss?: LossListener): string {
  const parts: string[] = [];
  const steps: (CborNode | number)[] = [];

  /** The first steps, decoded. All the losses under one key share its value. */
  const decoded: unknown[] = [];

  function pathSoFar(): Path {
    for (const step of steps.slice(decoded.length))
      decoded.push(
        typeof step === "number" ? step : stepAt(step.source, step.start, root.pipeline ?? pipelineOf(wellFormed)),
      );
    return toPath([...decoded]);
  }

  function lose(message: string): void {
    onLoss?.(message, pathSoFar);
  }

  function bytesText(node: CborNode, form: BytesAs): string {
    const payload = node.payload as Uint8Array;
    return form === "base16" ? toHex(payload).toUpperCase() : toBase64(payload, form);
  }

  function scalar(node: CborNode, form: BytesAs): string {
    const { type } = node;
    if (type === "text") return quotedText(utf8Slice(node.payload as Uint8Array));
    if (type === "bytes") {
      lose(`a byte string became ${form} text`);
      return `"${bytesText(node, form)}"`;
    }
    const { value } = node;
    if (type === "float" && Number.isFinite(Number(value))) return floatText(Number(value));
    if (type === "integer" || type === "tag" || typeof value === "boolean" || value === null) return `${value}`;
    lose(type === "float" ? "a NaN or an infinity became null" : "undefined or another simple value became null");
    return "null";
  }

  function keyText(key: CborNode, form: BytesAs): string {
    if (key.type === "text") return utf8Slice(key.payload as Uint8Array);
    lose("a key that is not text became text");
    if (key.type === "bytes") return bytesText(key, form);
    return key.type === "integer" ? `${key.value}` : new Printer({ indent: 0, maxDepth: 0 }).print([key]);
  }

  function container(node: CborNode, form: BytesAs): void {
    const isMap = node.type === "map";
    const { children } = node;
    const newLine = (level: number): string =>
      indent > 0 && children.length > 0 ? `\n${" ".repeat(indent * Math.min(level, DEEPEST_INDENT))}` : "";
    const names = new Set<string>();
    parts.push(isMap ? "{" : "[");
    for (let index = 0; index < children.length; index++) {
      parts.push((index > 0 ? "," : "") + newLine(steps.length + 1));
      if (isMap) {
        const name = keyText(children[index], form);
        if (names.size === names.add(name).size) lose("two keys became the same text, and a JSON reader will drop one");
        parts.push(quotedText(name), indent > 0 ? ": " : ":");
      }
      steps.push(isMap ? children[index++] : index);
      write(children[index], form);
      steps.pop();
      if (decoded.length > steps.length) decoded.pop();
    }
    parts.push(newLine(steps.length), isMap ? "}" : "]");
  }

  function write(node: CborNode, form: BytesAs): void {
    if (node.type === "array" || node.type === "map") container(node, form);
    else if (node.type !== "tag" || isBignum(node)) parts.push(scalar(node, form));
    else {
      if (!HINTS.has(node.tag)) lose(lossOf(node.tag as Integer));
      write(node.children[0], HINTS.get(node.tag) ?? form);
    }
  }

  return withinLimits("general", () => {
    write(root, "base64url");
    return parts.join("");
  });
}

function lossOf(tag: Integer): string {
  if (isReference(tag) || isInlineRecord(tag))
    return "a reference or a record, which only expand writes out, lost its meaning";
  return tag === LINK ? LOST_LINK : "a tag was dropped";
}
