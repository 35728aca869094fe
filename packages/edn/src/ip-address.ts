import { Tag } from "@cbor-profiles/cbor";
import { fromHex, quote, toHex } from "@cbor-profiles/core";

const IPV4 = 52;
const IPV6 = 54;

/** An address or a prefix, with its tag from RFC 9164. */
export function ipAddress(content: string, refuse: (reason: string) => never): Tag {
  const [, address = "", prefix] = /^([\da-f:.]{2,45})(?:\/(0|[1-9]\d{0,2}))?$/i.exec(content) ?? [];
  const bytes =
    (address.includes(":") ? version6(address) : version4(address)) ??
    refuse(`${quote(content)} is no IPv4 or IPv6 address`);
  const tag = bytes.length === 4 ? IPV4 : IPV6;
  if (prefix === undefined) return new Tag(tag, bytes);
  const length = Number(prefix);
  if (length > 8 * bytes.length) refuse(`a prefix of this address has at most ${8 * bytes.length} bits`);
  // §4.2: bits past the prefix are zero, and zero bytes at the end are left out.
  const masked = bytes.map((byte, index) => byte & (0xff00 >> Math.min(8, Math.max(0, length - 8 * index))));
  let end = masked.length;
  while (masked[end - 1] === 0) end--;
  return new Tag(tag, [length, masked.subarray(0, end)]);
}

function version4(address: string): Uint8Array | undefined {
  const octets = address.split(".");
  const isRight = octets.length === 4 && octets.every((octet) => /^(0|[1-9]\d*)$/.test(octet) && Number(octet) < 256);
  return isRight ? Uint8Array.from(octets, Number) : undefined;
}

function version6(address: string): Uint8Array | undefined {
  const cut = address.lastIndexOf(":") + 1;
  const tail = version4(address.slice(cut));
  const grouped = tail ? address.slice(0, cut) + toHex(tail).replace(/..../, "$&:") : address;
  const [left, right, extra] = grouped.split("::").map((side) => (side === "" ? [] : side.split(":")));
  const missing = 8 - left.length - (right?.length ?? 0);
  if (extra || (right ? missing < 1 : missing !== 0)) return undefined;
  const groups = [...left, ...Array<string>(missing).fill("0"), ...(right ?? [])];
  return groups.every((group) => /^[\da-f]{1,4}$/i.test(group))
    ? fromHex(groups.map((group) => group.padStart(4, "0")).join(""))
    : undefined;
}
