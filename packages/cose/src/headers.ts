import type { CborNode } from "@cbor-profiles/cbor";
import { type Claims, examineClaims } from "./claims.js";
import {
  BYTES,
  explain,
  FILLED_ARRAY,
  type Ground,
  type Kind,
  LABEL,
  LABELS,
  type Labelled,
  MAP,
  readLabels,
  requireKind,
} from "./fields.js";
import { examineKey } from "./key.js";
import { ALGORITHMS, type Names } from "./names.js";
import type { Region } from "./region.js";

const ALG = 1;
const CRIT = 2;
const CONTENT_TYPE = 3;
const IV = 5;
const PARTIAL_IV = 6;
const CWT_CLAIMS = 15;
const COUNTERSIGNATURE_TAG = 19;

/** The labels of full countersignatures and of abbreviated ones, from RFC 8152 and from RFC 9338. */
const FULL_COUNTERSIGNATURES = [7, 11];
export const SHORT_COUNTERSIGNATURES = [9, 12];

const PARAMETER: Ground = ["cose-header", "RFC 9052 §3.1"];
const MEDIA_TYPE: Kind = {
  wanted: 'an unsigned integer, or text like "type/subtype"',
  accepts: (node) =>
    node.type === "text"
      ? /^[^\s/]+\/\S(.*\S)?$/.test(node.value as string)
      : node.type === "integer" && (node.value as number) >= 0,
};
const KINDS = new Map<unknown, Kind>([
  [ALG, LABEL],
  [CRIT, LABELS],
  [CONTENT_TYPE, MEDIA_TYPE],
  [4, BYTES],
  [IV, BYTES],
  [PARTIAL_IV, BYTES],
  [CWT_CLAIMS, MAP],
  ...FULL_COUNTERSIGNATURES.map((label): [number, Kind] => [
    label,
    { ...FILLED_ARRAY, accepts: (node) => FILLED_ARRAY.accepts(untagged(node)) },
  ]),
  ...SHORT_COUNTERSIGNATURES.map((label): [number, Kind] => [label, BYTES]),
]);

interface Bucket {
  readonly region: Region;
  readonly labels: Labelled;
}

/** What the rest of a message needs from its headers. */
export interface Headers {
  readonly contentType: unknown;
  readonly claims: Claims | undefined;
  readonly countersignatures: [region: Region, signature: CborNode][];
}

function untagged(node: CborNode): CborNode {
  return node.tag === COUNTERSIGNATURE_TAG ? node.children[0] : node;
}

/** The header holds one countersignature or an array of them. */
export function countersignaturesIn(header: CborNode): CborNode[] {
  const { children } = untagged(header);
  return children[0]?.type === "bytes" ? [untagged(header)] : children.map(untagged);
}

export function examineHeaders(region: Region, serialized: CborNode, unprotected: CborNode, names: Names): Headers {
  // Both forms of an empty protected header are legal: no bytes, and an empty map.
  const inner =
    serialized.type === "bytes" && serialized.payload?.length ? region.open(serialized, "protected") : undefined;
  const isMap =
    inner?.root && requireKind(inner, inner.root, "a protected header", MAP, ["cose-structure", "RFC 9052 §3"]);
  const guarded: Bucket = {
    region: inner ?? region,
    labels: isMap ? readLabels(inner, inner.root as CborNode, names) : new Map(),
  };
  const open: Bucket = {
    region,
    labels: unprotected.type === "map" ? readLabels(region, unprotected, names) : new Map(),
  };
  examineTogether(guarded, open);

  let contentType: unknown;
  let claims: Claims | undefined;
  const countersignatures: Headers["countersignatures"] = [];
  // The protected bucket goes last, since its values count over the other's.
  for (const { region: here, labels } of [open, guarded]) {
    for (const [label, { value }] of labels) {
      const kind = KINDS.get(label);
      if (kind && !requireKind(here, value, names.get(label) as string, kind, PARAMETER)) continue;
      if (label === ALG) explain(here, value, ALGORITHMS);
      else if (label === CONTENT_TYPE) contentType = value.value;
      else if (label === CWT_CLAIMS && here.examination.isCwt) claims = examineClaims(here, value);
      else if (names.get(label)?.endsWith("-key") && value.type === "map") examineKey(here, value);
      else if (FULL_COUNTERSIGNATURES.includes(label as number))
        for (const one of countersignaturesIn(value)) countersignatures.push([here, one]);
    }
  }
  return { contentType, claims, countersignatures };
}

/** The rules that span both buckets. */
function examineTogether(guarded: Bucket, open: Bucket): void {
  const { region } = open;
  for (const [label, { key, value }] of open.labels) {
    if (guarded.labels.has(label))
      region.report(
        value,
        "cose-both-buckets",
        `label ${key} is also in the protected header; it must be in one only`,
        "RFC 9052 §3",
      );
    else if (label === CRIT) region.report(value, "cose-crit", "crit must be in the protected header", PARAMETER[1]);
  }
  const crit = guarded.labels.get(CRIT)?.value;
  for (const label of crit && LABELS.accepts(crit) ? crit.children : []) {
    if (!guarded.labels.has(label.value))
      guarded.region.report(
        label,
        "cose-crit",
        `crit lists ${label}, which must then be in the protected header`,
        PARAMETER[1],
      );
  }
  const holder = [open, guarded].find(({ labels }) => labels.has(PARTIAL_IV));
  const partial = holder?.labels.get(PARTIAL_IV)?.value;
  if (partial && (guarded.labels.has(IV) || open.labels.has(IV))) {
    holder?.region.report(
      partial,
      "cose-iv",
      "this layer has both an IV and a Partial IV; it must have one at most",
      PARAMETER[1],
    );
  }
}
