/** Walks a whole document: through tags, through byte strings that hold CBOR, and into WebAuthn's authenticator data. */

import { CborError, type Path } from "@cbor-profiles/cbor";
import {
  ARRAY,
  BYTES,
  CborNode,
  fault,
  inspect,
  MAP,
  OffsetMap,
  pipelineOf,
  scannedEnd,
  TAG,
  TOO_MANY_JOINS,
  tooDeep,
  wellFormed,
} from "@cbor-profiles/core";
import { type AuthenticatorData, authenticatorDataIn } from "../formats/authenticator-data.js";

/** Where a node lies in the document. The walk reuses this object, so it is valid only during the visit. */
export interface WalkPosition {
  /** Maps the node's own offsets to offsets in the outermost input. */
  readonly offsetMap: OffsetMap;
  readonly depth: number;
  /** Map keys and array indexes. Tags and byte strings add no step. */
  path(): Path;
  /** Whether a byte string, or authenticator data, lies around it. */
  readonly isEnclosed: boolean;
  /** Whether the node stands where authenticator data has its key. */
  readonly isCredentialKey: boolean;
  /** For such a key, the extensions that follow it. */
  readonly extensions: Uint8Array | undefined;
}

/** One well-formed item, or authenticator data by itself. */
export type Document = CborNode | AuthenticatorData;

class Walk implements WalkPosition {
  offsetMap = new OffsetMap();
  depth = 0;
  isEnclosed = false;
  isCredentialKey = false;
  extensions: Uint8Array | undefined;
  private readonly steps: (CborNode | number)[] = [];

  constructor(
    private readonly maxDepth: number,
    private readonly visit: (node: CborNode, position: WalkPosition) => void,
  ) {}

  path(): Path {
    return this.steps.map((step) => (typeof step === "number" ? step : step.value));
  }

  item(node: CborNode, depth: number, data?: AuthenticatorData): void {
    const { type } = node;
    if (type === "bytes") this.string(node, depth);
    if (type !== "array" && type !== "map" && type !== "tag") return;
    this.depth = depth;
    this.isCredentialKey = data !== undefined;
    this.extensions = data?.extensions?.bytes;
    this.visit(node, this);
    let key: CborNode | undefined;
    for (let member = node.after(undefined), index = 0; member; member = node.after(member), index++) {
      const step = type === "array" ? index : key;
      if (step !== undefined) this.steps.push(step);
      this.item(member, depth + 1);
      if (step !== undefined) this.steps.pop();
      key = type === "map" && key === undefined ? member : undefined;
    }
  }

  private string(string: CborNode, depth: number): void {
    const bytes = string.payload as Uint8Array;
    const isItem = canHoldCose(bytes[0]) && scannedEnd(bytes) === bytes.length;
    const data = isItem ? undefined : authenticatorDataIn(bytes);
    const node = isItem ? new CborNode(bytes, 0, bytes.length) : data?.key;
    if (node === undefined) return;
    const { offsetMap, maxDepth, isEnclosed } = this;
    const [broken] = inspect(node.bytes, { pipeline: pipelineOf(wellFormed), maxDepth, depth: depth + 1 });
    if (depth >= maxDepth || broken?.rule === "limit") this.stop(string, tooDeep(maxDepth));
    if (broken) return;
    this.offsetMap = offsetMap.inside(string) ?? this.stop(string, TOO_MANY_JOINS);
    this.isEnclosed = true;
    this.item(node, depth + 1, data);
    this.isEnclosed = isEnclosed;
    this.offsetMap = offsetMap;
  }

  private stop(node: CborNode, message: string): never {
    const violation = fault("limit", message, node.start, node.end - node.start, this.path());
    throw new CborError(this.offsetMap.toOuter(violation), "");
  }
}

function canHoldCose(first: number): boolean {
  const major = first >> 5;
  return major === BYTES || major === ARRAY || major === MAP || major === TAG;
}

/**
 * Visits every array, map and tag of a well-formed item, in offset order.
 * @throws CborError where they nest deeper than `maxDepth`. A byte string that is opened counts as a level.
 */
export function walkDocument(
  document: Document,
  maxDepth: number,
  visit: (node: CborNode, position: WalkPosition) => void,
): void {
  const walk = new Walk(maxDepth, visit);
  walk.isEnclosed = "key" in document;
  if ("key" in document) walk.item(document.key, 0, document);
  else walk.item(document, 0);
}
