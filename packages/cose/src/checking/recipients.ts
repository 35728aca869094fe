/** The rules of RFC 9052 §8.5, for each class of recipient. */

import type { CborNode } from "@cbor-profiles/cbor";
import { ALGORITHMS, type Algorithm, type Distribution } from "./algorithms.js";
import { sizeOf, valueUnder } from "./fields.js";
import { ALG, EPHEMERAL_KEY, PARTY_U_NONCE, SALT, STATIC_KEY } from "./header-types.js";
import type { Headers } from "./headers.js";
import { KTY } from "./key.js";
import { EC2, KEY_TYPES } from "./key-types.js";
import { checkSignerOrRecipient } from "./message.js";
import type { NestedDocument, RuleReference } from "./nested-document.js";

const SECTIONS: Record<Distribution, string> = {
  direct: "8.5.1",
  "direct derivation": "8.5.1",
  "key wrap": "8.5.2",
  "key transport": "8.5.3",
  "direct key agreement": "8.5.4",
  "key agreement with key wrap": "8.5.5",
};

const referenceFor = (distribution: Distribution): RuleReference => [
  "cose-recipient",
  `RFC 9052 §${SECTIONS[distribution]}`,
];

const isDirect = (distribution: Distribution | undefined): boolean =>
  distribution === "direct" || distribution === "direct derivation";

export function checkRecipients(doc: NestedDocument, list: CborNode): void {
  const recipients = list.children;
  const classes = recipients.map((recipient) => {
    const headers = checkSignerOrRecipient(doc, recipient, "recipient");
    const algorithm = ALGORITHMS.get(headers?.scalar(ALG));
    if (headers && headers.get(ALG) === undefined)
      doc.warn(
        recipient,
        ["cose-recipient", "RFC 9052 §8.5"],
        "this recipient has no alg, so only context can tell how to get the key",
      );
    if (headers && algorithm) checkRecipient(doc, recipient, headers, algorithm);
    return algorithm?.distribution;
  });
  if (recipients.length === 1) return;
  const areAllDirect = classes.every(isDirect);
  for (const [index, distribution] of classes.entries()) {
    if (distribution === "direct key agreement")
      doc.reportInvalid(
        recipients[index],
        referenceFor(distribution),
        "with direct key agreement, this must be the only recipient",
      );
    else if (isDirect(distribution) && !areAllDirect)
      doc.reportInvalid(
        recipients[index],
        referenceFor("direct"),
        "a direct recipient must not stand beside one of another class",
      );
  }
}

function checkRecipient(doc: NestedDocument, recipient: CborNode, headers: Headers, algorithm: Algorithm): void {
  const { distribution, isEphemeral } = algorithm;
  if (distribution === undefined) return;
  const [serialized, , ciphertext, further] = recipient.children;
  const reportInvalid = (node: CborNode, requirement: string): void =>
    doc.reportInvalid(
      node,
      referenceFor(distribution),
      `with algorithm ${headers.scalar(ALG)} (${distribution}), ${requirement}`,
    );
  const protectsNothing = distribution === "direct" || distribution === "key wrap" || distribution === "key transport";
  if (protectsNothing && headers.signed.labels.size > 0)
    reportInvalid(serialized, "the protected header must be empty");
  if (isEphemeral && headers.get(EPHEMERAL_KEY) === undefined)
    reportInvalid(recipient, "the headers must have the sender's ephemeral key (label -1)");
  const isAgreement = algorithm.keyTypes?.includes(EC2) === true;
  for (const key of isAgreement ? [headers.get(EPHEMERAL_KEY), headers.get(STATIC_KEY)] : []) {
    const kty = valueUnder(key?.value, KTY);
    if (kty?.type === "integer" && KEY_TYPES.has(kty.value) && !algorithm.keyTypes?.includes(kty.value as number))
      key?.doc.reportInvalid(
        kty,
        ["cose-recipient", "RFC 9053 §6.3.1"],
        "the sender's key must be of the type EC2 or OKP",
      );
  }
  const repeatsKeys = distribution === "direct derivation" || (distribution === "direct key agreement" && !isEphemeral);
  if (repeatsKeys && headers.get(SALT) === undefined && headers.get(PARTY_U_NONCE) === undefined)
    doc.warn(
      recipient,
      ["cose-recipient", isAgreement ? "RFC 9053 §6.3.1" : "RFC 9053 §6.1.2"],
      "there is neither a salt nor a PartyU nonce, so each message gets the same key unless context supplies one",
    );
  if (!isDirect(distribution)) return;
  if (ciphertext.type !== "bytes" || sizeOf(ciphertext) > 0)
    reportInvalid(ciphertext, "the ciphertext must be an empty byte string");
  if (further) reportInvalid(further, "there must be no further recipients");
}
