import type { BytesLike } from "@cbor-profiles/cbor";
import { copyOfOptions, requireConforming, requireOneItem } from "@cbor-profiles/cbor/internal";
import { CborNode, guarded, pipelineOf, requireOneOf, toBytes, wellFormed, wrongArgument } from "@cbor-profiles/core";
import { type CoseOptions, resolveCheckOptions } from "./check-cose.js";
import type { FoundCose } from "./checking/result.js";
import { searchDocument } from "./checking/search.js";
import { bareAuthenticatorData } from "./formats/authenticator-data.js";

/** Options for `findCose`, which hold for each message that it finds. The default profile is `cde`. */
export interface FindOptions extends Omit<CoseOptions, "type"> {
  /** Whether the payload of each message is a claims set, as for `checkCwt`. By default, each message tells. */
  readonly cwt?: boolean;
}

/**
 * Finds and checks every COSE message and key in a CBOR document, in offset order. It looks through tags, byte strings
 * that hold CBOR, WebAuthn's `authData` and COSE itself. It also takes `authData` by itself.
 * @param bytes The encoded CBOR.
 * @param options The profile and other options. Each has a default.
 * @throws CborError where the document is not well-formed, or nests past the limits.
 * @example
 * for (const { type, path } of findCose(document)) console.log(type, path);
 */
export const findCose: (bytes: BytesLike, options?: FindOptions) => FoundCose[] = /* @__PURE__ */ guarded(
  function findCose(bytes: BytesLike, options: FindOptions = {}): FoundCose[] {
    const document = toBytes(bytes);
    const { cwt, ...common } = copyOfOptions(options, ["cwt", "type", "payload"]);
    requireOneOf("cwt", [true, false], cwt ?? false);
    const { settings, type, opensPayload } = resolveCheckOptions(common);
    if (cwt && opensPayload === false)
      wrongArgument("payload", "left out, since a CWT's payload is always checked", false);
    if (type !== undefined) wrongArgument("type", "left out, since findCose tells the type of each message", type);
    const { maxDepth, maxItemBytes } = settings;
    const data = bareAuthenticatorData(document);
    if (data === undefined) {
      requireOneItem(document, options, "findCose");
      requireConforming(document, { pipeline: pipelineOf(wellFormed), maxDepth, maxItemBytes });
    }
    return searchDocument(data ?? new CborNode(document, 0), settings, {
      opensPayload,
      isCwt: cwt,
      hasClaims: cwt ? undefined : cwt,
    }).map(({ found }) => found);
  },
);
