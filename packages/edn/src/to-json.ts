import type { BytesLike, ConvertOptions, Path } from "@cbor-profiles/cbor";
import { copyOfOptions, requireConforming, resolveLimits, withinLimits } from "@cbor-profiles/cbor/internal";
import { guarded, itemsOf, toBytes, treeOf, wrongArgument } from "@cbor-profiles/core";
import { printJson } from "./json-printer.js";
import { requireIndent } from "./printer.js";

/** Options for `toJson`. The bytes must meet the `profile`, which is `general` by default. */
export interface ToJsonOptions extends ConvertOptions {
  /** Spaces for each level, up to 10. The default, 0, prints one line. */
  readonly indent?: number;
  /** Is called for each thing that JSON cannot hold. For a key, the path is that of its map. It may throw to stop the call. */
  readonly onLoss?: (message: string, path: Path) => void;
}

/**
 * JSON text by RFC 8949 §6.1, as the command `decode` prints it. Byte strings become base64url, keys become text, tags
 * are dropped, and integers keep all their digits. The items of a `sequence` are parted by line ends.
 * @param bytes The encoded CBOR.
 * @param options How to read or print it. Each option has a default.
 * @throws CborError at the first violation of the profile.
 * @example
 * toJson(bytes, { indent: 2, onLoss: (message, path) => console.warn(message, path) });
 */
export const toJson: (bytes: BytesLike, options?: ToJsonOptions) => string = /* @__PURE__ */ guarded(function toJson(
  bytes: BytesLike,
  options: ToJsonOptions = {},
): string {
  const given = toBytes(bytes);
  const { indent = 0, onLoss, ...common } = copyOfOptions(options, ["indent", "onLoss"]);
  requireIndent(indent);
  if (onLoss !== undefined && typeof onLoss !== "function") wrongArgument("onLoss", "a function", onLoss);
  // The caller's function could change the bytes after they have been checked.
  const source = onLoss ? given.slice() : given;
  const limits = resolveLimits(common);
  const { pipeline } = limits;
  requireConforming(source, { ...limits, extent: common.sequence ? "sequence" : "one" });
  return withinLimits(pipeline.profile.name, () =>
    itemsOf(source)
      .map((item) =>
        printJson(treeOf(item.bytes, pipeline), indent, onLoss && ((message, path) => onLoss(message, path()))),
      )
      .join("\n"),
  );
});
