import type { CborNode } from "@cbor-profiles/cbor";
import { describeItem } from "@cbor-profiles/core";
import { type Claims, examineClaims, requireAgreement } from "./claims.js";
import { BYTES, BYTES_OR_NULL, FILLED_ARRAY, type Kind, MAP, requireKind } from "./fields.js";
import { examineHeaders, type Headers } from "./headers.js";
import { identify, isTaggedMessage } from "./identify.js";
import { examineKey } from "./key.js";
import { HEADERS, RECIPIENT_HEADERS } from "./names.js";
import type { Region } from "./region.js";
import type { CoseType } from "./result.js";

type Field = "protected" | "unprotected" | "payload" | "ciphertext" | "signature" | "tag" | "signatures" | "recipients";

const FIELD_KINDS: Record<Field, Kind> = {
  protected: BYTES,
  unprotected: MAP,
  payload: BYTES_OR_NULL,
  ciphertext: BYTES_OR_NULL,
  signature: BYTES,
  tag: BYTES,
  signatures: FILLED_ARRAY,
  recipients: FILLED_ARRAY,
};

/** Each array of RFC 9052: its name, its section, and its fields after the two headers. */
const LAYOUTS = {
  sign1: ["COSE_Sign1", "4.2", "payload", "signature"],
  sign: ["COSE_Sign", "4.1", "payload", "signatures"],
  signature: ["COSE_Signature", "4.1", "signature"],
  mac0: ["COSE_Mac0", "6.2", "payload", "tag"],
  mac: ["COSE_Mac", "6.1", "payload", "tag", "recipients"],
  encrypt0: ["COSE_Encrypt0", "5.2", "ciphertext"],
  encrypt: ["COSE_Encrypt", "5.1", "ciphertext", "recipients"],
  recipient: ["COSE_recipient", "5.1", "ciphertext", "recipients"],
} as const satisfies Record<string, [string, string, ...Field[]]>;

/** CoAP Content-Formats that are one CBOR item: COSE's own, ace+cbor, cbor, cwt, and SenML. */
const CBOR_FORMATS = [16, 17, 18, 19, 60, 61, 96, 97, 98, 101, 102, 112, 113];
const SEQUENCE_FORMAT = 63;

export interface Examined {
  readonly type: CoseType | undefined;
  readonly claims?: Claims;
}

export function examineStructure(region: Region, root: CborNode, given: CoseType | undefined): Examined {
  const { body, types, problem } = identify(root, given);
  const [type, other] = types;
  if (problem) region.report(problem.node, "cose-type", problem.message, problem.spec);
  // A CWT's claims are found in the same place whether it is signed or MACed.
  if (other && !(region.examination.isCwt && other === "mac0")) {
    region.report(
      body,
      "cose-type",
      `this untagged message has the shape of both ${type} and ${other}; give its type`,
      "RFC 9052 §2",
    );
  }
  if (type === undefined) return { type };
  if (type !== "key" && type !== "key-set")
    return { type: other ? undefined : type, claims: examineArray(region, body, other === "encrypt" ? other : type) };
  if (region.examination.isCwt)
    region.report(body, "cose-type", `expected a CWT, found ${describeItem(body)}`, "RFC 8392 §7.2");
  else if (type === "key") examineKey(region, body);
  else if (requireKind(region, body, "a COSE_KeySet", FILLED_ARRAY, ["cose-structure", "RFC 9052 §7"]))
    for (const key of body.children) examineKey(region, key);
  return { type };
}

function examineArray(region: Region, node: CborNode, layout: keyof typeof LAYOUTS): Claims | undefined {
  const [title, section, ...rest] = LAYOUTS[layout];
  const ground = ["cose-structure", `RFC 9052 §${section}`] as const;
  const items = node.type === "array" ? node.children : [];
  const fields: Field[] = ["protected", "unprotected", ...rest];
  if (layout === "recipient" && items.length !== fields.length) fields.pop();
  if (items.length !== fields.length) {
    region.report(
      node,
      ground[0],
      `a ${title} must be the array [${fields.join(", ")}], not ${describeItem(node)}`,
      ground[1],
    );
    return undefined;
  }
  const isRight = fields.map((field, index) => {
    region.name(items[index], field);
    return requireKind(region, items[index], field, FIELD_KINDS[field], ground);
  });
  const headers = examineHeaders(region, items[0], items[1], layout === "recipient" ? RECIPIENT_HEADERS : HEADERS);
  for (const [holder, signature] of headers.countersignatures) examineArray(holder, signature, "signature");

  const last = fields.length - 1;
  const member = fields[last] === "signatures" ? "signature" : fields[last] === "recipients" ? "recipient" : undefined;
  if (member && isRight[last]) for (const item of items[last].children) examineArray(region, item, member);
  const hasContent = isRight[2] && layout !== "signature" && layout !== "recipient";
  return hasContent ? examineContent(region, items[2], fields[2] === "ciphertext", headers) : undefined;
}

function extentOf(contentType: unknown): "one" | "sequence" | undefined {
  const media = typeof contentType === "string" ? contentType.split(";")[0].trim().toLowerCase() : "";
  if (contentType === SEQUENCE_FORMAT || /[/+]cbor-seq$/.test(media)) return "sequence";
  return CBOR_FORMATS.includes(contentType as number) || /[/+](cbor|cwt|cose|cose-key|cose-key-set)$/.test(media)
    ? "one"
    : undefined;
}

function examineContent(region: Region, content: CborNode, isEncrypted: boolean, headers: Headers): Claims | undefined {
  const { isCwt, opensPayload } = region.examination;
  const extent = extentOf(headers.contentType);
  // The option speaks of the outer payload alone.
  if (!isCwt && !((region.layer === "envelope" ? opensPayload : undefined) ?? extent)) return undefined;
  if (isEncrypted || content.type !== "bytes") {
    region.skip(content, `the payload is ${isEncrypted ? "encrypted" : "detached"}, so it was not examined`);
    return undefined;
  }
  const inner = region.open(content, "payload", extent === "sequence" && !isCwt ? extent : undefined);
  if (inner?.root === undefined) return undefined;
  let claims: Claims | undefined;
  if (isTaggedMessage(inner.root)) claims = examineStructure(inner, inner.root, undefined).claims;
  else if (isCwt) claims = examineClaims(inner, inner.root);
  if (claims && headers.claims) requireAgreement(headers.claims, claims);
  return claims;
}
