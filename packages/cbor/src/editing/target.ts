/** Follows a path to the place that `replace` changes. */
import {
  CborError,
  type CborNode,
  comparisonFor,
  concat,
  describeItem,
  type EncodeSettings,
  encodeValue,
  fault,
  formatPath,
  isBignumTag,
  OffsetMap,
  type Path,
  type Pipeline,
  pipelineOf,
  TOO_MANY_JOINS,
  tooDeep,
  wellFormed,
} from "@cbor-profiles/core";
import { violationOf } from "../reporting/results.js";
import type { Edit } from "./splice.js";

export interface Change {
  readonly edit: Edit;
  /** The byte strings that were opened on the way, from the outside in. */
  readonly openedStrings: CborNode[];
  /** The array or map that gains a member, if one does. */
  readonly growingContainer?: CborNode;
  /** For the input and for each opened string, the indexes of the children that lead to the next string or to the edit. */
  readonly routes: number[][];
}

export function changeAt(root: CborNode, path: Path, value: unknown, settings: EncodeSettings): Change {
  const { name } = settings.pipeline.profile;
  const openedStrings: CborNode[] = [];
  let route: number[] = [];
  const routes = [route];
  let [node, offsetMap, depth] = [root, new OffsetMap(), 0];

  function refuse(rule: "unsupported-value" | "limit", message: string, steps: number): never {
    throw new CborError(
      offsetMap.toOuter(fault(rule, message, node.start, node.end - node.start, path.slice(0, steps))),
      name,
    );
  }

  /**
   * Encodes a new key or value. An error has the offset and path that it would have in the result, except that growing
   * heads are not counted.
   */
  function written(item: unknown, { pipeline }: CborNode, at: number, steps: number, levels = depth): Uint8Array {
    const maxDepth = Math.max(settings.maxDepth - levels, 0);
    try {
      return encodeValue(item, { ...settings, pipeline: pipeline as Pipeline, maxDepth, pooled: false });
    } catch (error) {
      if (!(error instanceof CborError)) throw error;
      const violation = violationOf(error);
      const place = {
        offset: offsetMap.outerOffset(at) + violation.offset,
        path: [...path.slice(0, steps), ...violation.path],
      };
      const message = violation.message.replace(tooDeep(maxDepth), tooDeep(settings.maxDepth));
      throw new CborError({ ...violation, ...place, message }, error.profile);
    }
  }

  for (const [index, step] of path.entries()) {
    while (node.type === "tag" || node.type === "bytes") {
      const inner = node.type === "bytes" ? node.open() : isBignumTag(node.tag) ? undefined : node.children[0];
      if (inner === undefined) break;
      if (node.type === "tag") {
        depth++;
        route.push(0);
      } else {
        openedStrings.push(node);
        route = [];
        routes.push(route);
      }
      if (node.indefinite) offsetMap = offsetMap.inside(node) ?? refuse("limit", TOO_MANY_JOINS, index);
      node = inner;
    }
    const isMap = node.type === "map";
    const asGiven = isMap ? valueUnderGiven(node, step, settings) : node.type === "array" ? node.get(step) : undefined;
    const key = isMap && !asGiven ? written(step, node, node.start, index, depth + 1) : undefined;
    const member = key ? node.valueUnder(key) : asGiven;
    if (member) {
      route.push(node.children.indexOf(member));
      [node, depth] = [member, depth + 1];
      continue;
    }
    const isNext = node.type === "array" && step === node.children.length;
    if (index < path.length - 1 || !(key || isNext))
      refuse(
        "unsupported-value",
        `there is nothing at ${formatPath(path.slice(0, index + 1))}; this is ${describeItem(node)}`,
        index,
      );
    const follower = key && firstKeyAfter(node, key);
    const at = follower?.start ?? (node.indefinite ? node.end - 1 : node.end);
    const bytes = written(value, node, at + (key?.length ?? 0), path.length, depth + 1);
    route.push(follower ? node.children.indexOf(follower) : node.children.length);
    return {
      edit: { from: at, to: at, bytes: key ? concat([key, bytes]) : bytes },
      openedStrings,
      growingContainer: node,
      routes,
    };
  }
  const bytes = written(value, node, node.start, path.length);
  return { edit: { from: node.start, to: node.end, bytes }, openedStrings, routes };
}

/**
 * Looks a key up before the profile has normalized it, first with the call's codecs and then without. A path that was
 * reported names each key exactly as it stands, and so leads back to its entry under any options.
 */
function valueUnderGiven(map: CborNode, key: unknown, settings: EncodeSettings): CborNode | undefined {
  const coded = { ...settings, pipeline: pipelineOf(wellFormed), embedded: false, pooled: false };
  try {
    return map.valueUnder(encodeValue(key, coded)) ?? (settings.codecs && map.get(key));
  } catch (error) {
    // The caller then encodes the key under the profile, which reports the error with its location.
    if (error instanceof CborError) return undefined;
    throw error;
  }
}

function firstKeyAfter(map: CborNode, key: Uint8Array): CborNode | undefined {
  const order = (map.pipeline as Pipeline).encoding.keys;
  if (order === "insertion") return undefined;
  return map.entries.find(([other]) => comparisonFor(order)(other.bytes, key) > 0)?.[0];
}
