/** Follows a path to the place that `replace` changes. */
import {
  bytesOf,
  CborError,
  type CborNode,
  comparisonFor,
  describeItem,
  fault,
  formatPath,
  Origin,
  type Path,
  type Pipeline,
  TOO_MANY_JOINS,
  violationOf,
  type WriteSettings,
} from "@cbor-profiles/core";
import type { Edit } from "./splice.js";

export interface Change {
  readonly edit: Edit;
  /** The byte strings that were opened on the way, from the outside in. */
  readonly around: CborNode[];
  /** The array or map that gains a member, if one does. */
  readonly gains?: CborNode;
}

export function changeAt(root: CborNode, path: Path, value: unknown, settings: WriteSettings): Change {
  const { name } = settings.pipeline.profile;
  const around: CborNode[] = [];
  let [node, origin, depth] = [root, new Origin(), 0];

  function refuse(rule: "unsupported-value" | "limit", message: string, steps: number): never {
    throw new CborError(
      origin.moved(fault(rule, message, node.start, node.end - node.start, path.slice(0, steps))),
      name,
    );
  }

  /** Errors count as they would in the result, but for the heads that grow. */
  function written(item: unknown, { pipeline }: CborNode, at: number, steps: number, levels = depth): Uint8Array {
    try {
      const own = { pipeline: pipeline as Pipeline, maxDepth: Math.max(settings.maxDepth - levels, 0), pooled: false };
      return bytesOf(item, { ...settings, ...own });
    } catch (error) {
      if (!(error instanceof CborError)) throw error;
      const violation = violationOf(error);
      const place = {
        offset: origin.outerOffset(at) + violation.offset,
        path: [...path.slice(0, steps), ...violation.path],
      };
      throw new CborError({ ...violation, ...place }, error.profile);
    }
  }

  for (const [index, step] of path.entries()) {
    while (node.type === "tag" || node.type === "bytes") {
      const inner = node.type === "tag" ? node.after(undefined) : node.open();
      if (inner === undefined) break;
      if (node.type === "tag") depth++;
      else around.push(node);
      if (node.indefinite) origin = origin.inside(node) ?? refuse("limit", TOO_MANY_JOINS, index);
      node = inner;
    }
    const key = node.type === "map" ? written(step, node, node.start, index, depth + 1) : undefined;
    const member = key ? node.valueUnder(key) : node.get(step);
    if (member) {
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
    const at = (key && firstKeyAfter(node, key)?.start) ?? (node.indefinite ? node.end - 1 : node.end);
    // As the one entry of a map, the key meets the rules about keys.
    const bytes = key
      ? written(new Map([[step, value]]), node, at - 1, index).subarray(1)
      : written(value, node, at, path.length, depth + 1);
    return { edit: { from: at, to: at, bytes }, around, gains: node };
  }
  return { edit: { from: node.start, to: node.end, bytes: written(value, node, node.start, path.length) }, around };
}

function firstKeyAfter(map: CborNode, key: Uint8Array): CborNode | undefined {
  const order = (map.pipeline as Pipeline).encoding.keys;
  if (order === "insertion") return undefined;
  return map.entries.find(([other]) => comparisonFor(order)(other.bytes, key) > 0)?.[0];
}
