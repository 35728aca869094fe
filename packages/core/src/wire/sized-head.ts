/** Heads other than the shortest definite one, for those who copy or spell out an encoding. */
import { INDEFINITE, type Integer, ONE_BYTE, shortestHeadLength } from "./head.js";
import type { Sink } from "./sink.js";

/** A head of `length` bytes, which the argument fits. */
export function sizedHead(
  sink: Sink,
  major: number,
  argument: Integer,
  length: number = shortestHeadLength(argument),
): void {
  if (length === 1) sink.head(major, Number(argument));
  else sink.bits((major << 5) | (ONE_BYTE + Math.log2(length - 1)), BigInt(argument), 8 * (length - 1));
}

export function indefiniteHead(sink: Sink, major: number): void {
  sink.byte((major << 5) | INDEFINITE);
}
