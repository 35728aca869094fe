import {
  ARRAY,
  argumentAt,
  EIGHT_BYTES,
  headLengthOf,
  INDEFINITE,
  type Limits,
  MAP,
  type Violation,
  violationsOf,
} from "@cbor-profiles/core";
/** The head of the one array or map that a stream holds. */
export interface OuterHead {
  readonly start: number;
  readonly end: number;
  readonly isMap: boolean;
  /** How many items follow it: members, or keys and values. */
  readonly count: number;
  readonly isIndefinite: boolean;
}

/** Tag 55799, which only says that CBOR follows. */
const SELF_DESCRIPTION = [0xd9, 0xd9, 0xf7];
export const LONGEST_OUTER_HEAD: number = SELF_DESCRIPTION.length + 9;

/** Gives "short" where more bytes must come first, and "other" for anything but an array or a map. */
export function outerHeadOf(bytes: Uint8Array): OuterHead | "short" | "other" {
  const isDescribed = SELF_DESCRIPTION.every((byte, index) => index >= bytes.length || bytes[index] === byte);
  const start = isDescribed ? SELF_DESCRIPTION.length : 0;
  if (start >= bytes.length) return "short";
  const [major, info] = [bytes[start] >> 5, bytes[start] & 31];
  const isIndefinite = info === INDEFINITE;
  if ((major !== ARRAY && major !== MAP) || (info > EIGHT_BYTES && !isIndefinite)) return "other";
  const end = start + headLengthOf(bytes[start]);
  if (end > bytes.length) return "short";
  const count = isIndefinite ? Number.POSITIVE_INFINITY : argumentAt(bytes, start) * (major === MAP ? 2 : 1);
  return { start, end, isMap: major === MAP, count, isIndefinite };
}

/** Checks the outer head before its members have arrived. A tag around it is checked as if the container were empty. */
export function violationsOfHead(bytes: Uint8Array, { start, end, isMap }: OuterHead, limits: Limits): Violation[] {
  const emptied = Uint8Array.of(...bytes.subarray(0, start), (isMap ? MAP : ARRAY) << 5);
  const ofTag = start > 0 ? violationsOf(emptied, limits).filter(({ offset }) => offset < start) : [];
  const own = violationsOf(bytes.subarray(0, end), limits).filter(
    ({ offset, rule }) => offset === start && rule !== "truncated",
  );
  return [...ofTag, ...own];
}
