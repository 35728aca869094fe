import type { CborNode } from "@cbor-profiles/cbor";
import { BYTES, explain, type Ground, type Kind, LABEL, LABELS, MAP, readLabels, requireKind } from "./fields.js";
import { ALGORITHMS, CURVES, KEY_PARAMETERS, KEY_TYPES, TYPE_PARAMETERS } from "./names.js";
import type { Region } from "./region.js";

const COMMON: Ground = ["cose-key", "RFC 9052 §7.1"];
const BY_TYPE: Ground = ["cose-key", "RFC 9053 §7"];

const COMMON_KINDS = new Map<unknown, Kind>([
  [1, LABEL],
  [2, BYTES],
  [3, LABEL],
  [4, LABELS],
  [5, BYTES],
]);
const Y: Kind = {
  wanted: "a byte string or a sign bit",
  accepts: (node) => node.type === "bytes" || (node.type === "simple" && typeof node.value === "boolean"),
};

export function examineKey(region: Region, key: CborNode): void {
  if (!requireKind(region, key, "a COSE_Key", MAP, ["cose-structure", "RFC 9052 §7"])) return;
  const labels = readLabels(region, key, KEY_PARAMETERS);
  for (const [label, kind] of COMMON_KINDS) {
    const value = labels.get(label)?.value;
    if (value) requireKind(region, value, KEY_PARAMETERS.get(label) as string, kind, COMMON);
  }
  const type = labels.get(1)?.value;
  if (type === undefined)
    region.report(key, COMMON[0], "this map has no kty (label 1), which a COSE_Key must have", COMMON[1]);
  explain(region, type, KEY_TYPES);
  explain(region, labels.get(3)?.value, ALGORITHMS);

  const parameters = type?.type === "integer" ? TYPE_PARAMETERS.get(type.value) : undefined;
  parameters?.forEach((name, index) => {
    const entry = labels.get(-1 - index);
    if (name === undefined) return;
    if (entry === undefined) {
      if (index === 0) region.report(key, BY_TYPE[0], `a key of this type must have ${name} (label -1)`, BY_TYPE[1]);
      return;
    }
    region.name(entry.value, name, entry.key);
    requireKind(region, entry.value, name, name === "crv" ? LABEL : name === "y" ? Y : BYTES, BY_TYPE);
    if (name === "crv") explain(region, entry.value, CURVES);
  });
}
