/** Turns the maps in a decoded value into what `named: true` promises, using the matcher's captures. */

import { type CborNode, type DecodeOptions, Tag } from "@cbor-profiles/cbor";
import { SELF_DESCRIBED } from "@cbor-profiles/core";
import { type Captures, eachCapture, type FieldNames } from "../matching/captures.js";
import { REST } from "../schema/fields.js";
import { rememberAsDecoded, rememberKeys } from "./decoded-keys.js";

export function withNamedFields(
  whole: unknown,
  root: CborNode,
  captures: Captures,
  { tags, exact }: DecodeOptions,
): unknown {
  const namesByOffset = new Map<number, FieldNames>();
  for (const capture of eachCapture(captures))
    if ("fields" in capture && !namesByOffset.has(capture.offset)) namesByOffset.set(capture.offset, capture);

  function renamed(value: unknown, node: CborNode): unknown {
    if (node.type === "array" && Array.isArray(value))
      return node.members().map((item, index) => renamed(value[index], item));
    if (node.type === "map") return renamedMap(value, node);
    // A value made by the caller's own codec is left as it is.
    if (node.type !== "tag" || (!exact && tags?.some((codec) => codec.tag === node.tag && codec.decode)))
      return asDecoded(value);
    const [content] = node.members();
    if (node.tag === SELF_DESCRIBED && !exact) return renamed(value, content);
    if (value instanceof Set) return new Set(renamed([...value], content) as unknown[]);
    return value instanceof Tag ? new Tag(value.tag, renamed(value.value, content)) : value;
  }

  function renamedMap(value: unknown, node: CborNode): unknown {
    const fieldNames = namesByOffset.get(node.start);
    if (fieldNames === undefined) return asDecoded(value);
    const { entries } = node;
    // An object lists keys such as "1" first, so only the bytes know the order.
    const keys = value instanceof Map ? [...value.keys()] : entries.map(([key]) => key.value);
    const { form } = fieldNames.fields;
    const properties: [string, unknown][] = [];
    const rest = new Map<unknown, unknown>();
    const members = keys.map((key, index) => {
      const member = value instanceof Map ? value.get(key) : (value as Record<string, unknown>)[key];
      const name: string | undefined = form === "record" ? key : fieldNames.names.get(entries[index][0].start);
      if (name === undefined) rest.set(asDecoded(key), renamed(member, entries[index][1]));
      else properties.push([name, renamed(member, entries[index][1])]);
      return [key, name] as const;
    });
    const map = form === "map" ? rest : Object.fromEntries(rest.size > 0 ? [...properties, [REST, rest]] : properties);
    const undefinedNames = properties
      .filter(([, member]) => member === undefined && value instanceof Map)
      .map(([name]) => name);
    rememberKeys(map, form === "fields" ? { fields: fieldNames.fields, members, undefinedNames } : null);
    return map;
  }

  return renamed(whole, root);
}

function asDecoded(value: unknown): unknown {
  rememberAsDecoded(value);
  return value;
}
