/** The tags whose byte string holds CBOR (RFC 8949 §3.4.5.1, RFC 8742). */
export const EMBEDDED_ITEM = 24;
export const EMBEDDED_SEQUENCE = 63;

/** Strings in chunks must be joined to be opened. Nested, that would copy the input once for each level. */
export const MOST_JOINED_LEVELS = 16;
export const TOO_MANY_JOINS = "embedded CBOR in chunked strings is nested deeper than the limit of 16";
