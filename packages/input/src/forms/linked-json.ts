/** JSON with links and bytes: the AT Protocol's (`$link`, `$bytes`) and DAG-JSON (`"/"`). */

import { CborError, type CborNode, convert, encode, parse, Tag } from "@cbor-profiles/cbor";
import { fromBase64, LINK, toBase64 } from "@cbor-profiles/cbor/internal";
import { compareBytes, concat, formatPath, itemsOf, quote, toUtf8 } from "@cbor-profiles/core";
import { CID } from "multiformats/cid";
import { InputError } from "./reading.js";

export type JsonDialect = "atproto-json" | "dag-json";

/** The dialect that belongs to a profile. */
export const JSON_DIALECTS: Partial<Record<string, JsonDialect>> = { drisl: "atproto-json", "dag-cbor": "dag-json" };

type Path = readonly unknown[];

/**
 * The text that a JSON object holds in place of a link or bytes. The text is `undefined` if the object is malformed.
 */
type Placeholder = readonly [kind: "link" | "bytes", text: string | undefined];

export function isJsonDialect(form: unknown): form is JsonDialect {
  return form === "atproto-json" || form === "dag-json";
}

function refuse(dialect: JsonDialect, path: Path, reason: string): never {
  throw new InputError(`as ${dialect}, at ${formatPath(path)}: ${reason}`);
}

function placeholderAt(map: CborNode, dialect: JsonDialect): Placeholder | undefined {
  const only = (holder: CborNode, value: CborNode | undefined): string | undefined =>
    holder.children.length === 2 && value?.type === "text" ? (value.value as string) : undefined;
  const under = (holder: CborNode | undefined, key: string): CborNode | undefined =>
    holder?.entries.find(([name]) => name.value === key)?.[1];
  if (dialect === "atproto-json") {
    const [link, bytes] = [under(map, "$link"), under(map, "$bytes")];
    return link ? ["link", only(map, link)] : bytes && ["bytes", only(map, bytes)];
  }
  // DAG-JSON reserves "/" only where it sorts first, and only with these two kinds of value.
  const slash = map.entries.some(([key]) => `${key.value}` < "/") ? undefined : under(map, "/");
  if (slash?.type === "text") return ["link", only(map, slash)];
  const bytes = under(slash, "bytes");
  if (slash === undefined || bytes?.type !== "text" || slash.entries.some(([key]) => `${key.value}` < "bytes"))
    return undefined;
  return ["bytes", map.children.length === 2 ? only(slash, bytes) : undefined];
}

/** Guesses the dialect of a JSON document that has been converted to CBOR as plain JSON. */
export function dialectIn(bytes: Uint8Array): JsonDialect | undefined {
  for (const pending = itemsOf(bytes); pending.length > 0; ) {
    const node = pending.pop() as CborNode;
    for (const dialect of node.type === "map" ? (["atproto-json", "dag-json"] as const) : []) {
      const [kind, text] = placeholderAt(node, dialect) ?? [];
      if (text !== undefined && (kind === "bytes" || linkOf(text))) return dialect;
    }
    for (const child of node.children) pending.push(child);
  }
  return undefined;
}

function linkOf(text: string): Tag | undefined {
  try {
    return new Tag(LINK, concat([Uint8Array.of(0), CID.parse(text).bytes]));
  } catch {
    return undefined;
  }
}

/**
 * Converts JSON in a dialect to the DAG-CBOR that it stands for. `plain` is that JSON, already converted to CBOR as
 * plain JSON.
 */
export function fromLinkedJson(plain: Uint8Array, dialect: JsonDialect, maxDepth: number): Uint8Array {
  function revived(node: CborNode, path: Path): unknown {
    if (dialect === "atproto-json") requireAtprotoModel(node, path);
    if (node.type === "array") return node.children.map((item, index) => revived(item, [...path, index]));
    if (node.type !== "map") return node.type === "float" && dialect === "atproto-json" ? Number(node.value) + 0 : node;
    const placeholder = placeholderAt(node, dialect);
    if (placeholder === undefined)
      return new Map(node.entries.map(([key, value]) => [key.value, revived(value, [...path, key.value])]));
    const [kind, text] = placeholder;
    if (text === undefined)
      refuse(
        dialect,
        path,
        `the object for ${kind === "link" ? "a link" : kind} must hold one string and nothing else`,
      );
    const value = kind === "link" ? linkOf(text) : fromBase64(text);
    return value ?? refuse(dialect, path, `${quote(text)} is not ${kind === "link" ? "a CID" : "base64"}`);
  }
  try {
    const items = itemsOf(plain).map((item) => encode(revived(parse(item.bytes, { maxDepth }), []), { maxDepth }));
    return convert(concat(items), { profile: "dag-cbor", sequence: true, maxDepth });
  } catch (error) {
    throw error instanceof CborError ? new InputError(`as ${dialect}, ${error.message}`) : error;
  }
}

/** Checks one item against the restrictions that the AT Protocol's data model adds to JSON. */
function requireAtprotoModel(node: CborNode, path: Path): void {
  const demand = (holds: boolean, reason: string): void => {
    if (!holds) refuse("atproto-json", path, reason);
  };
  demand(path.length > 0 || node.type === "map", "the whole must be an object");
  demand(node.type !== "float" || Number.isSafeInteger(Number(node.value)), "the AT Protocol has no floats");
  const type = node.type === "map" ? node.get("$type") : undefined;
  demand(!type || (type.type === "text" && type.value !== ""), "$type must be a string that is not empty");
  if (type?.value !== "blob") return;
  const isBlob =
    node.get("ref", "$link") && node.get("mimeType")?.type === "text" && node.get("size")?.type === "integer";
  demand(isBlob === true, "a blob needs a link as ref, a string as mimeType and an integer as size");
}

/** The item with its links and bytes spelled as a dialect does, ready to be printed as plain JSON. */
export function toLinkedJson(root: CborNode, dialect: JsonDialect, maxDepth: number): CborNode {
  const isDag = dialect === "dag-json";
  function spelled(node: CborNode, path: Path): unknown {
    if (node.type === "array") return node.children.map((item, index) => spelled(item, [...path, index]));
    if (node.type === "bytes") {
      const bytes = toBase64(node.payload as Uint8Array, "base64").replace(/=+$/, "");
      return isDag ? { "/": { bytes } } : { $bytes: bytes };
    }
    if (node.tag === LINK)
      return { [isDag ? "/" : "$link"]: cidText(node.children[0]) ?? refuse(dialect, path, "tag 42 holds no CID") };
    if (node.type === "tag") refuse(dialect, path, `there is no form for tag ${node.tag}`);
    if (node.type === "float" && !isDag) refuse(dialect, path, "the AT Protocol has no floats");
    if (node.type !== "map") return node;
    if (placeholderAt(node, dialect)) refuse(dialect, path, "this map would be read back as a link or as bytes");
    const { entries } = node;
    if (isDag) entries.sort(([a], [b]) => compareBytes(toUtf8(`${a.value}`), toUtf8(`${b.value}`)));
    return new Map(entries.map(([key, value]) => [key, spelled(value, [...path, key.value])]));
  }
  const options = { profile: "well-formed", maxDepth: maxDepth + 2 } as const;
  return parse(encode(spelled(root, []), options), options);
}

function cidText({ type, payload }: CborNode): string | undefined {
  try {
    return type === "bytes" && payload?.[0] === 0 ? `${CID.decode(payload.subarray(1))}` : undefined;
  } catch {
    return undefined;
  }
}
