import { CborError } from "@cbor-profiles/cbor";
import { ItemScanner } from "@cbor-profiles/core";
import type { Emitter } from "./emit.js";
import { DONE, VIOLATIONS } from "./failure.js";
import type { Flags } from "./flags.js";
import { tellHints } from "./report.js";
import { runOnEach } from "./report-each.js";
import { type Source, withInputOffsets } from "./source.js";

/**
 * Returns the bytes to write for one chunk. It calls `fail` for a violation that sets the exit status but does not stop
 * the command.
 */
type Transform = (bytes: Uint8Array, place: { source: Source; offset: number; fail(): void }) => Uint8Array;

export async function pipeEach(
  inputs: string[],
  flags: Flags,
  emitter: Emitter,
  transform: Transform,
): Promise<number> {
  let isComplete = true;
  const status = await runOnEach(inputs, flags, async (source) => {
    const wasComplete = isComplete;
    isComplete = false;
    const own = await pipe(source, flags, emitter, transform);
    isComplete = wasComplete;
    return own;
  });
  emitter.finish(isComplete);
  return status;
}

/** Passes each chunk through `transform`. If a sequence has an error, the items before the error are still written. */
async function pipe(source: Source, flags: Flags, emitter: Emitter, transform: Transform): Promise<number> {
  let status = DONE;
  const fail = (): void => {
    status = VIOLATIONS;
  };
  for await (const chunk of source.itemChunks()) {
    if (chunk.offset === 0) tellHints(source);
    const run = (bytes: Uint8Array): Uint8Array =>
      withInputOffsets({ ...chunk, bytes }, () => transform(bytes, { source, offset: chunk.offset, fail }));
    let result: Uint8Array;
    try {
      result = run(chunk.bytes);
    } catch (error) {
      const good =
        flags.sequence && error instanceof CborError
          ? itemsBefore(chunk.bytes, error.offset - chunk.offset)
          : undefined;
      if (good) await emitter.add(run(good));
      throw error;
    }
    await emitter.add(result);
  }
  await emitter.endInput();
  return status;
}

function itemsBefore(bytes: Uint8Array, offset: number): Uint8Array {
  const before = bytes.subarray(0, offset);
  const scanner = new ItemScanner(0);
  let end = 0;
  while (scanner.advance(before) === "complete") end = scanner.position;
  return bytes.subarray(0, end);
}
