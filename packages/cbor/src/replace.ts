import {
  type BytesLike,
  guarded,
  type OwnedBytes,
  type Path,
  pipelineOf,
  toBytes,
  treeOf,
  wellFormed,
  wrongArgument,
} from "@cbor-profiles/core";
import type { CodecValues, WithCodecs } from "./codecs/tag-codec.js";
import { requireNoSideEffect } from "./editing/side-effects.js";
import { Splice } from "./editing/splice.js";
import { changeAt } from "./editing/target.js";
import type { EncodeOptions, ReplaceOptions } from "./options/options.js";
import { encodeSettings, resolveLimits } from "./options/settings.js";
import { requireOneItem } from "./options/validate-options.js";
import { requireConforming } from "./reporting/results.js";

/**
 * New bytes in which the item at `path` is `value`, and every other item keeps its bytes. The path goes through tags
 * and through byte strings that hold one item. A last step that is a new map key, or an array's length, adds a member.
 * The options apply to `value`; the input need only be well-formed.
 * @param bytes The encoded CBOR.
 * @param path The map keys and array indexes that lead to the item.
 * @param value The value to write.
 * @param options The profile and other options. Each has a default.
 * @throws CborError where the input is not well-formed, the path leads nowhere, `value` has no form under the profile,
 * or the edit would break a rule around it or change what a reference stands for.
 * @example
 * replace(bytes, ["user", "name"], "Ada");
 */
export const replace: {
  <Values extends CodecValues>(
    bytes: BytesLike,
    path: Path,
    value: unknown,
    options: WithCodecs<EncodeOptions, Values>,
  ): OwnedBytes;
  <Values extends CodecValues>(
    bytes: BytesLike,
    path: Path,
    value: unknown,
    options: WithCodecs<ReplaceOptions, Values>,
  ): OwnedBytes;
  (bytes: BytesLike, path: Path, value: unknown, options?: EncodeOptions | ReplaceOptions): OwnedBytes;
} = /* @__PURE__ */ guarded(function replace(
  bytes: BytesLike,
  path: Path,
  value: unknown,
  options: EncodeOptions = {},
): OwnedBytes {
  const source = toBytes(bytes);
  if (!Array.isArray(path)) wrongArgument("the path", "an array of keys and indexes", path);
  const settings = encodeSettings(options);
  requireOneItem(source, options, "replace");
  requireConforming(source, { ...resolveLimits(options), pipeline: pipelineOf(wellFormed), embedded: false });
  const root = treeOf(source, settings.pipeline);
  const change = changeAt(root, path, value, settings);
  const splice = new Splice(change.edit);
  if (change.growingContainer) splice.lengthen(change.growingContainer, 1);
  for (const string of change.openedStrings.reverse()) splice.enclose(string);
  const result = splice.applyTo(source, 0, source.length);
  requireNoSideEffect(root, result, change);
  return result;
});
