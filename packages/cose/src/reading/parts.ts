/** Converts the fields of a message to values. It tolerates missing and wrong fields, so it works for invalid messages too. */
import { type CborNode, decode, type OwnedBytes } from "@cbor-profiles/cbor";
import { lastOf, wellFormed } from "@cbor-profiles/core";
import { ALG, KID } from "../checking/header-types.js";
import type { CoseType } from "../checking/result.js";
import type { CoseHeaders, CoseMessage, CoseRecipient } from "./message.js";

export function partsOf(
  body: CborNode | undefined,
  type: CoseType | undefined,
  claims: CborNode | undefined,
): CoseMessage {
  const fields = fieldsOf(body);
  const list = fieldsOf(lastOf(fields.slice(3)));
  return withoutAbsent({
    type,
    ...headersOf(fields),
    [type === "encrypt0" || type === "encrypt" ? "ciphertext" : "payload"]: copyOf(fields[2]),
    signature: copyOf(fields[3]),
    signers:
      type === "sign"
        ? list
            .map(fieldsOf)
            .map((signer) => ({ ...headersOf(signer), signature: copyOf(signer[2]) ?? new Uint8Array() }))
        : undefined,
    recipients: type === "mac" || type === "encrypt" ? list.map(recipientOf) : undefined,
    claims: claims && mapOf(claims),
  });
}

export function fieldsOf(array: CborNode | undefined): readonly CborNode[] {
  return array?.type === "array" ? array.children : [];
}

function recipientOf(recipient: CborNode): CoseRecipient {
  const fields = fieldsOf(recipient);
  return withoutAbsent({
    ...headersOf(fields),
    ciphertext: copyOf(fields[2]),
    recipients: fields[3] && fieldsOf(fields[3]).map(recipientOf),
  });
}

/** Also accepts a bare map, since some libraries forget to wrap the protected header in a byte string. */
export function protectedHeaderIn([serialized]: readonly (CborNode | undefined)[]): CborNode | undefined {
  return serialized?.type === "map" ? serialized : serialized?.open();
}

function headersOf(fields: readonly CborNode[]): CoseHeaders {
  const [signed, unsigned] = [mapOf(protectedHeaderIn(fields)), mapOf(fields[1])];
  const [alg, kid] = [ALG, KID].map((label) => signed.get(label) ?? unsigned.get(label));
  return withoutAbsent({ protected: signed, unprotected: unsigned, alg, kid } as CoseHeaders);
}

/** Always a `Map`, with values as `decode` gives them. Depth and validity have already been checked. */
export function mapOf(node: CborNode | undefined): Map<unknown, unknown> {
  const options = { profile: wellFormed, maxDepth: Number.POSITIVE_INFINITY };
  return new Map(node?.entries.map(([key, value]) => [key.value, decode(value.bytes, options)]));
}

function copyOf(field: CborNode | undefined): OwnedBytes | undefined {
  return field?.type === "bytes" ? new Uint8Array(field.payload as Uint8Array) : undefined;
}

function withoutAbsent<Parts extends object>(parts: Parts): Parts {
  return Object.fromEntries(
    Object.entries(parts).filter(([name, part]) => part !== undefined || name === "type"),
  ) as Parts;
}
