import type { OwnedBytes } from "@cbor-profiles/cbor";
import { CborNode, inspect, pipelineOf, wellFormed } from "@cbor-profiles/core";
import { type CoseOptions, resolveCheckOptions } from "./check-cose.js";
import { type Annotation, CheckContext, type CheckSettings } from "./checking/check-context.js";
import { checkItem, resultOf, UNPROTECTED_CLAIMS_TAG } from "./checking/check-item.js";
import { hasMessageShape, identify, isTaggedMessage, withoutSelfDescription } from "./checking/identify.js";
import type { Registry } from "./checking/labels.js";
import type { CoseViolation } from "./checking/result.js";
import { type Find, searchDocument } from "./checking/search.js";
import { bareAuthenticatorData } from "./formats/authenticator-data.js";
import { REGISTERED } from "./registered.js";

/** What the command line and the playground show about the COSE in any input. */
export interface CoseSurvey {
  /** The first find is the input itself if it is COSE, if the options say that it is, or if it contains no COSE. */
  readonly finds: Find[];
  /** Names for a printer, by offset. */
  readonly annotations: Map<number, Annotation>;
  /** Whether the finds are well-formed and look like COSE. If not, the only find is the input, with its violations. */
  readonly holdsCose: boolean;
  /** Warnings about arrays that were evidently meant to be messages, but are built wrongly. */
  readonly nearMisses: CoseViolation[];
}

/**
 * Finds, checks and annotates all COSE in the input. Bytes that are not well-formed are reported, not thrown.
 * @throws CborError where a document nests past the limits.
 */
export function surveyCose(bytes: Uint8Array, options: CoseOptions, isCwt: boolean): CoseSurvey {
  const { settings: plain, type, opensPayload } = resolveCheckOptions(options);
  const annotations = new Map<number, Annotation>();
  const settings: CheckSettings = { ...plain, annotator: { annotations, nameIn } };
  const nearMisses: CoseViolation[] = [];
  const expected = { type, isCwt, opensPayload };
  const isReadable = (item: Uint8Array): boolean =>
    inspect(item, { pipeline: pipelineOf(wellFormed), maxDepth: settings.maxDepth }).length === 0;
  // The input may also be bare authenticator data, which has binary fields before its CBOR key.
  const item = isReadable(bytes) ? withoutSelfDescription(new CborNode(bytes, 0)) : undefined;
  const data = bareAuthenticatorData(bytes);
  const root = item ?? data?.key;
  if (root) {
    const isMessage = isTaggedMessage(root) || hasMessageShape(root);
    const isRootCose = type !== undefined || data !== undefined || isMessage || identify(root).types[0] === "key-set";
    const search = (checksRoot: boolean): Find[] => {
      nearMisses.length = 0;
      const onNearMiss = (warning: CoseViolation): unknown => nearMisses.push(warning);
      return searchDocument(data ?? root, settings, { ...expected, isRootCose: checksRoot, onNearMiss });
    };
    let finds = search(isRootCose || (isCwt && mayBeClaims(root)));
    if (finds.length === 0 && (isCwt || identify(root).types[0] === "key")) finds = search(true);
    if (finds.length > 0) return { finds, annotations, holdsCose: true, nearMisses };
  }
  const context = new CheckContext(settings);
  const report = checkItem(context, bytes, expected);
  const found = { path: [], offset: 0, bytes: bytes as OwnedBytes, ...resultOf(context, report) };
  return {
    finds: [{ found, isCwt: report.isCwt, level: 0, isEnclosed: false }],
    annotations,
    holdsCose: false,
    nearMisses,
  };
}

/** Whether the root could be a claims set itself, rather than a document that only contains tokens. */
function mayBeClaims(root: CborNode): boolean {
  return root.tag === UNPROTECTED_CLAIMS_TAG || root.entries.some(([key]) => key.type === "integer");
}

function nameIn(registry: Registry, label: unknown): string | undefined {
  if (typeof label !== "number") return undefined;
  return REGISTERED[registry]?.[label] ?? (registry === "recipient-headers" ? REGISTERED.headers?.[label] : undefined);
}
