/** Walks a whole document: through tags, through byte strings that hold CBOR, and into WebAuthn's authenticator data. */

import { CborError, type Path } from "@cbor-profiles/cbor";
import {
  ARRAY,
  BYTES,
  CborNode,
  fault,
  inspect,
  MAP,
  movedOut,
  outlinedEnd,
  pipelineOf,
  TAG,
  TOO_MANY_JOINS,
  tooDeep,
  wellFormed,
} from "@cbor-profiles/core";
import { Origin } from "./origin.js";

/** Where a node stands in the document. It holds only while the node is visited. */
export interface Surroundings {
  /** Of the bytes that the node's own offsets count in. */
  readonly origin: Origin;
  readonly depth: number;
  /** Map keys and array indexes. Tags and byte strings add no step. */
  path(): Path;
  /** Whether the node stands where authenticator data has its key. */
  readonly isCredentialKey: boolean;
}

/** WebAuthn §6.1: a hash, the flags, a counter and an AAGUID come before the length of the credential's id. */
const FLAGS_AT = 32;
const ID_LENGTH_AT = 53;
const HAS_CREDENTIAL = 0x40;
const HAS_EXTENSIONS = 0x80;

class Walk implements Surroundings {
  origin = new Origin();
  depth = 0;
  isCredentialKey = false;
  private readonly steps: (CborNode | number)[] = [];

  constructor(
    private readonly maxDepth: number,
    private readonly visit: (node: CborNode, surroundings: Surroundings) => void,
  ) {}

  path(): Path {
    return this.steps.map((step) => (typeof step === "number" ? step : step.value));
  }

  item(node: CborNode, depth: number, isCredentialKey = false): void {
    const { type } = node;
    if (type === "bytes") this.string(node, depth);
    if (type !== "array" && type !== "map" && type !== "tag") return;
    this.depth = depth;
    this.isCredentialKey = isCredentialKey;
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
    const isItem = canHoldCose(bytes[0]) && outlinedEnd(bytes) === bytes.length;
    const node = isItem ? new CborNode(bytes, 0, bytes.length) : credentialKeyIn(bytes);
    if (node === undefined) return;
    const { origin, maxDepth } = this;
    const [broken] = inspect(node.bytes, { pipeline: pipelineOf(wellFormed), maxDepth, depth: depth + 1 });
    if (depth >= maxDepth || broken?.rule === "limit") this.stop(string, tooDeep(maxDepth));
    if (broken) return;
    this.origin = origin.inside(string) ?? this.stop(string, TOO_MANY_JOINS);
    this.item(node, depth + 1, !isItem);
    this.origin = origin;
  }

  private stop(node: CborNode, message: string): never {
    const violation = fault("limit", message, node.start, node.end - node.start, this.path());
    throw new CborError(
      movedOut(violation, (offset) => this.origin.outerOffset(offset)),
      "",
    );
  }
}

function canHoldCose(first: number): boolean {
  const major = first >> 5;
  return major === BYTES || major === ARRAY || major === MAP || major === TAG;
}

/** Authenticator data is told by its layout: the map must end it, or be followed by the map of extensions. */
export function credentialKeyIn(bytes: Uint8Array): CborNode | undefined {
  if (bytes.length <= ID_LENGTH_AT + 2 || (bytes[FLAGS_AT] & HAS_CREDENTIAL) === 0) return undefined;
  const start = ID_LENGTH_AT + 2 + 256 * bytes[ID_LENGTH_AT] + bytes[ID_LENGTH_AT + 1];
  const end = bytes[start] >> 5 === MAP ? outlinedEnd(bytes, start) : undefined;
  if (end === undefined) return undefined;
  const hasExtensions = (bytes[FLAGS_AT] & HAS_EXTENSIONS) !== 0 && bytes[end] >> 5 === MAP;
  return end === bytes.length || hasExtensions ? new CborNode(bytes, start, end) : undefined;
}

/**
 * Visits every array, map and tag of a well-formed item, in offset order.
 * @throws CborError where they nest deeper than `maxDepth`. A byte string that is opened counts as a level.
 */
export function walkDocument(
  root: CborNode,
  maxDepth: number,
  visit: (node: CborNode, surroundings: Surroundings) => void,
): void {
  new Walk(maxDepth, visit).item(root, 0);
}
