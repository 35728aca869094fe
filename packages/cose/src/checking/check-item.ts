import type { Path } from "@cbor-profiles/cbor";
import { checkResultOf } from "@cbor-profiles/cbor/internal";
import { engineLimit, fault, OffsetMap, type Violation } from "@cbor-profiles/core";
import type { CheckContext } from "./check-context.js";
import { checkClaims } from "./claims.js";
import { checkEmbedded } from "./embedded.js";
import { withoutSelfDescription } from "./identify.js";
import { checkStructure, type Expectation, type StructureInfo } from "./message.js";
import { type FindingLists, NestedDocument } from "./nested-document.js";
import type { CoseResult, CoseType, Layer } from "./result.js";

/** Marks a claims set that is sent without COSE around it. */
export const UNPROTECTED_CLAIMS_TAG = 601;

/** Where the item to be checked lies in the outermost input. */
export interface ItemLocation {
  readonly offsetMap: OffsetMap;
  readonly depth: number;
  readonly layer: Layer;
  readonly path: Path;
  /** For the key of authenticator data, the extensions that follow it. */
  readonly extensions?: Uint8Array;
}

const OUTERMOST: ItemLocation = { offsetMap: new OffsetMap(), depth: 0, layer: "envelope", path: [] };

/** All that one check found. Each list is in offset order, and `maxViolations` has not been applied yet. */
export interface CheckReport extends FindingLists {
  readonly type: CoseType | undefined;
  readonly isCwt: boolean;
  /** Set if the check was ended by a limit of the JavaScript engine, such as its stack size. */
  readonly overflow: Violation | undefined;
}

const byOffset = (a: { offset: number }, b: { offset: number }): number => a.offset - b.offset;

/** Checks one encoded message, key, key set or claims set. It never throws for bad bytes. */
export function checkItem(
  context: CheckContext,
  bytes: Uint8Array,
  expected: Expectation,
  { offsetMap, depth, layer, path, extensions }: ItemLocation = OUTERMOST,
): CheckReport {
  const findings: FindingLists = { violations: [], warnings: [], notExamined: [] };
  let { type, isCwt }: StructureInfo = { type: undefined, isCwt: expected.isCwt === true };
  let overflow: Violation | undefined;
  try {
    const doc = new NestedDocument(context, bytes, { offsetMap, depth, layer, opaqueDepth: 0 });
    const root = doc.root && withoutSelfDescription(doc.root);
    const claims = root?.tag === UNPROTECTED_CLAIMS_TAG ? root.children[0] : root;
    if (isCwt && expected.type === undefined && claims?.type === "map") checkClaims(doc, claims, true);
    else if (root) ({ type, isCwt } = checkStructure(doc, root, expected));
    if (context.settings.opensNested) checkEmbedded(doc);
    doc.collect({ path, isInKey: false }, findings);
    // The extensions are not part of the key, so a fault in them leaves the key valid.
    if (extensions)
      new NestedDocument(context, extensions, {
        offsetMap: offsetMap.from(bytes.length),
        depth,
        layer,
        opaqueDepth: 1,
      }).collect({ path: [...path, "extensions"], isInKey: false }, findings);
  } catch (error) {
    const offset = offsetMap.outerOffset(0);
    overflow = fault("limit", engineLimit(error), offset, 0, path);
    findings.violations.push({ ...overflow, layer });
    context.invalidAt.push({ offset, opaqueDepth: 0 });
  }
  const { violations, warnings, notExamined } = findings;
  for (const list of [violations, warnings, notExamined, context.invalidAt]) if (list.length > 1) list.sort(byOffset);
  return { type, isCwt, overflow, violations, warnings, notExamined };
}

/** Builds the public result for the outermost item of a check. */
export function resultOf({ invalidAt, settings }: CheckContext, report: CheckReport): CoseResult {
  const { type, warnings, notExamined } = report;
  const { ok, violations, cutShort } = checkResultOf(report.violations, settings.maxViolations);
  const result = {
    ok,
    valid: invalidAt.every(({ opaqueDepth }) => opaqueDepth > 0),
    type,
    violations,
    warnings,
    notExamined,
  };
  return cutShort ? { ...result, cutShort } : result;
}
