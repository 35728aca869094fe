import { wrongArgument } from "@cbor-profiles/core";
/** The part of a web `ReadableStream` that is needed where it cannot be iterated. */
export interface WebStream<Chunk> {
  /** Locks the stream to a reader. */
  getReader(): {
    read(): Promise<{ done: boolean; value?: Chunk }>;
    cancel(): Promise<void>;
    releaseLock(): void;
  };
}

/** An iterable, an async iterable such as a Node stream, or a web stream. */
export type Source<Chunk> = AsyncIterable<Chunk> | Iterable<Chunk> | WebStream<Chunk>;

/** Where the symbol is missing, as in Hermes, compiled async generators go by this name. */
const ASYNC_ITERATOR: typeof Symbol.asyncIterator = Symbol.asyncIterator ?? "@@asyncIterator";

const DONE = { done: true, value: undefined } as const;

interface SourceIterator<Chunk> {
  next(): Promise<{ done?: boolean; value?: Chunk }>;
  cancel(): unknown;
  /** Called once the source has ended, failed or been cancelled. */
  release?(): void;
}

function isWebStream<Chunk>(source: Source<Chunk>): source is WebStream<Chunk> {
  return typeof (source as WebStream<Chunk>).getReader === "function";
}

function iteratorFor<Chunk>(source: Source<Chunk>): SourceIterator<Chunk> {
  // A web stream's iterator cannot be cancelled while it waits, but its reader can.
  if (isWebStream(source)) {
    const reader = source.getReader();
    return { next: () => reader.read(), cancel: () => reader.cancel(), release: () => reader.releaseLock() };
  }
  if (ASYNC_ITERATOR in source) {
    const iterator = (source as AsyncIterable<Chunk>)[ASYNC_ITERATOR]();
    return { next: async () => iterator.next(), cancel: () => iterator.return?.() };
  }
  const iterator = (source as Iterable<Chunk>)[Symbol.iterator]();
  const next = async (): ReturnType<SourceIterator<Chunk>["next"]> => {
    const { done, value } = iterator.next();
    return { done, value: await value };
  };
  return { next, cancel: () => iterator.return?.() };
}

/** The methods of a Node stream that are used besides its iterator. */
interface NodeStream {
  on?(event: "error", listener: () => void): unknown;
  destroy?(): void;
}

/** A source that can be closed at any time: before its first chunk, or while one is awaited. */
export class SourceReader<Chunk> {
  isCancelled = false;
  private sourceIterator: SourceIterator<unknown> | undefined;
  private hasBegun = false;
  private hasEnded = false;
  /** Ends the wait for a chunk, while there is one. */
  private interrupt: ((result: typeof DONE) => void) | undefined;

  constructor(
    private readonly source: Source<unknown>,
    /** Called on each chunk as soon as it arrives. Its result replaces the chunk. */
    private readonly take: (chunk: unknown) => Chunk = (chunk) => chunk as Chunk,
  ) {
    const isSource =
      typeof source === "object" &&
      source !== null &&
      (ASYNC_ITERATOR in source || Symbol.iterator in source || isWebStream(source));
    if (!isSource) wrongArgument("the source", "an iterable, an async iterable or a web stream", source);
    // An emitter such as `readline` drops what it emits before it has an iterator, so attach now. An error without a
    // listener ends the process, so add one: a stream's iterator listens only from its first step, but does then report
    // an earlier error.
    if (typeof (source as NodeStream).on !== "function") return;
    this.attach();
    (source as NodeStream).on?.("error", () => {});
  }

  /** Takes the source's iterator, without asking it for anything. */
  attach(): SourceIterator<unknown> {
    this.sourceIterator ??= iteratorFor(this.source);
    return this.sourceIterator;
  }

  async next(): ReturnType<SourceIterator<Chunk>["next"]> {
    if (this.hasEnded) return DONE;
    const sourceIterator = this.attach();
    this.hasBegun = true;
    let result: { done?: boolean; value?: unknown };
    try {
      result = await new Promise((resolve, reject) => {
        this.interrupt = resolve;
        sourceIterator.next().then(resolve, reject);
      });
    } catch (error) {
      this.end();
      throw error;
    } finally {
      this.interrupt = undefined;
    }
    if (!result.done) return { value: this.take(result.value) };
    if (!this.isCancelled) this.end();
    return DONE;
  }

  private end(): void {
    this.hasEnded = true;
    this.sourceIterator?.release?.();
  }

  /** An error in closing is dropped, since it would hide why the reading stopped. */
  async close(): Promise<void> {
    if (this.hasEnded) return;
    const { source, interrupt } = this;
    const isIdle = this.hasBegun && interrupt === undefined;
    this.hasEnded = true;
    this.isCancelled = true;
    interrupt?.(DONE);
    const cancelling = this.cancel().catch(() => undefined);
    // A Node stream's iterator destroys the stream only if it is closed between two chunks.
    if (!isIdle) (source as NodeStream).destroy?.();
    // A generator cannot return while it awaits a chunk, which may never arrive, so do not wait for it then.
    if (interrupt === undefined) await cancelling;
  }

  private async cancel(): Promise<void> {
    const sourceIterator = this.attach();
    const cancelled = sourceIterator.cancel();
    sourceIterator.release?.();
    await cancelled;
  }
}

/**
 * Makes a generator's `return` and `throw` close its source. Its own `finally` would not run if it had not started, or
 * was awaiting a chunk.
 */
export function closeOnExit<Value>(
  sourceReader: SourceReader<unknown>,
  generator: AsyncGenerator<Value, void, undefined>,
): AsyncGenerator<Value, void, undefined> {
  for (const name of ["return", "throw"] as const) {
    const leave = generator[name].bind(generator);
    const value = async (argument: undefined): Promise<IteratorResult<Value, void>> => {
      const [, result] = await Promise.all([sourceReader.close(), leave(argument)]);
      return result;
    };
    Object.defineProperty(generator, name, { value, writable: true, configurable: true });
  }
  return generator;
}
