import {
  ARRAY,
  BREAK,
  type BytesLike,
  CborError,
  counted,
  type EncodeSettings,
  encodeValue,
  fault,
  guarded,
  indefiniteHead,
  type OwnedBytes,
  Sink,
  tooDeep,
  wrongArgument,
} from "@cbor-profiles/core";
import type { CodecValues, WithCodecs } from "./codecs/tag-codec.js";
import type { EncodeOptions, StreamOptions } from "./options/options.js";
import { decodeSettings, encodeSettings } from "./options/settings.js";
import { copyOfOptions, validateOptions } from "./options/validate-options.js";
import { violationOf } from "./reporting/results.js";
import { DEFAULT_MAX_ITEM_BYTES } from "./streams/framer.js";
import { readerOfChunks } from "./streams/frames.js";
import { MemberReader } from "./streams/member-reader.js";
import { type OuterHead, outerHeadOf, violationsOfHead } from "./streams/outer-head.js";
import { closeOnExit, type Source, SourceReader } from "./streams/source-reader.js";
/**
 * The members of one outer array, or the `[key, value]` pairs of one outer map, as its chunks arrive. All of the
 * profile's rules hold, and errors count from the start. `maxItemBytes` limits each member. A map's keys stay in memory.
 * @param source The chunks of the input.
 * @param options The profile and other options. Each has a default.
 * @example
 * for await (const member of decodeMembers(response.body)) console.log(member);
 */
export const decodeMembers: <Value = unknown>(
  source: Source<BytesLike>,
  options?: StreamOptions,
) => AsyncGenerator<Value, void, undefined> = /* @__PURE__ */ guarded(function decodeMembers<Value = unknown>(
  source: Source<BytesLike>,
  options: StreamOptions = {},
): AsyncGenerator<Value, void, undefined> {
  const decoding = decodeSettings(options);
  const sourceReader = readerOfChunks(source);
  const reader = new MemberReader({
    limits: { pipeline: decoding.pipeline, maxDepth: decoding.maxDepth },
    maxItemBytes: validateOptions(options).maxItemBytes ?? DEFAULT_MAX_ITEM_BYTES,
    decoding,
    report(violation) {
      throw new CborError(violation, decoding.pipeline.profile.name);
    },
  });
  return closeOnExit(sourceReader, readMembers(sourceReader, reader)) as AsyncGenerator<Value, void, undefined>;
});

async function* readMembers(
  sourceReader: SourceReader<Uint8Array>,
  reader: MemberReader,
): AsyncGenerator<unknown, void, undefined> {
  try {
    for (let next = await sourceReader.next(); !next.done; next = await sourceReader.next()) {
      for (const member of reader.push(next.value as Uint8Array)) yield member;
    }
    if (!sourceReader.isCancelled) reader.finish();
  } finally {
    await sourceReader.close();
  }
}

/** Options for `encodeMembers`. */
export interface MembersOptions extends EncodeOptions {
  /** How many values will come. Without it the array has an indefinite length, which deterministic profiles refuse. */
  readonly length?: number;
}

/**
 * One array in chunks: its head, then a chunk a member. A value is taken only when a chunk is asked for. It fails
 * where the values are more or fewer than `length`.
 * @param values The values to write, in order.
 * @param options The profile and other options. Each has a default.
 * @example
 * for await (const chunk of encodeMembers(rows)) file.write(chunk);
 */
export const encodeMembers: {
  <Values extends CodecValues>(
    values: Source<unknown>,
    options: WithCodecs<MembersOptions, Values>,
  ): AsyncGenerator<OwnedBytes, void, undefined>;
  (values: Source<unknown>, options?: MembersOptions): AsyncGenerator<OwnedBytes, void, undefined>;
} = /* @__PURE__ */ guarded(function encodeMembers(
  values: Source<unknown>,
  options: MembersOptions = {},
): AsyncGenerator<OwnedBytes, void, undefined> {
  const { length, ...common } = copyOfOptions(options, ["length"]);
  if (length !== undefined && !(Number.isSafeInteger(length) && length >= 0))
    wrongArgument("length", "an integer of 0 or more", length);
  const settings = encodeSettings(common);
  const sourceReader = new SourceReader(values);
  return closeOnExit(sourceReader, writeMembers(sourceReader, settings, length));
});

async function* writeMembers(
  sourceReader: SourceReader<unknown>,
  settings: EncodeSettings,
  length: number | undefined,
): AsyncGenerator<OwnedBytes, void, undefined> {
  const inside = { ...settings, maxDepth: settings.maxDepth - 1 };
  let [offset, index] = [0, 0];
  const refuseCount = (found: string): never => {
    const message = `length is ${length}, but ${found} came`;
    throw new CborError(fault("unsupported-value", message, offset, 0, [index]), settings.pipeline.profile.name);
  };
  try {
    const head = headOf(length, settings);
    offset = head.length;
    sourceReader.attach();
    yield head;
    for (let next = await sourceReader.next(); !next.done; next = await sourceReader.next()) {
      if (index === length) refuseCount("more values");
      const chunk = writeMember(next.value, inside, [offset, index++]);
      offset += chunk.length;
      yield chunk;
    }
    if (sourceReader.isCancelled) return;
    if (length === undefined) yield Uint8Array.of(BREAK);
    else if (index < length) refuseCount(`only ${counted(index, "value")}`);
  } finally {
    await sourceReader.close();
  }
}

function headOf(length: number | undefined, { pipeline, maxDepth }: EncodeSettings): OwnedBytes {
  const sink = new Sink();
  if (length === undefined) indefiniteHead(sink, ARRAY);
  else sink.head(ARRAY, length);
  const head = sink.output().slice();
  const [violation] = violationsOfHead(head, outerHeadOf(head) as OuterHead, { pipeline, maxDepth });
  if (violation === undefined) return head;
  const advice = length === undefined && violation.rule !== "limit" ? "; give the option length" : "";
  throw new CborError({ ...violation, message: violation.message + advice }, pipeline.profile.name);
}

const writeMember = /* @__PURE__ */ guarded(
  (value: unknown, settings: EncodeSettings, [offset, index]: number[]): OwnedBytes => {
    try {
      return encodeValue(value, settings, offset);
    } catch (error) {
      if (!(error instanceof CborError)) throw error;
      const violation = violationOf(error);
      // The array itself has taken one level of the depth that was asked for.
      const message = violation.message.replace(tooDeep(settings.maxDepth), tooDeep(settings.maxDepth + 1));
      throw new CborError({ ...violation, message, path: [index, ...violation.path] }, error.profile);
    }
  },
);
