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

interface Tap<Chunk> {
  next(): Promise<{ done?: boolean; value?: Chunk }>;
  cancel(): unknown;
  /** Called once the source has ended, failed or been cancelled. */
  release?(): void;
}

function tapFor<Chunk>(source: Source<Chunk>): Tap<Chunk> {
  // A web stream's iterator cannot be cancelled while it waits, but its reader can.
  if ("getReader" in source && typeof source.getReader === "function") {
    const reader = source.getReader();
    return { next: () => reader.read(), cancel: () => reader.cancel(), release: () => reader.releaseLock() };
  }
  if (ASYNC_ITERATOR in source) {
    const iterator = (source as AsyncIterable<Chunk>)[ASYNC_ITERATOR]();
    return { next: async () => iterator.next(), cancel: () => iterator.return?.() };
  }
  const iterator = (source as Iterable<Chunk>)[Symbol.iterator]();
  const next = async (): ReturnType<Tap<Chunk>["next"]> => {
    const { done, value } = iterator.next();
    return { done, value: await value };
  };
  return { next, cancel: () => iterator.return?.() };
}

/** A source that can be closed at any time: before its first chunk, or while one is awaited. */
export class Intake<Chunk> {
  isCancelled = false;
  private tap: Tap<Chunk> | undefined;
  private hasEnded = false;
  /** Ends the wait for a chunk, while there is one. */
  private interrupt: ((result: typeof DONE) => void) | undefined;

  constructor(private readonly source: Source<Chunk>) {
    const isSource =
      typeof source === "object" &&
      source !== null &&
      (ASYNC_ITERATOR in source ||
        Symbol.iterator in source ||
        typeof (source as WebStream<Chunk>).getReader === "function");
    if (!isSource) wrongArgument("the source", "an iterable, an async iterable or a web stream", source);
  }

  async next(): ReturnType<Tap<Chunk>["next"]> {
    if (this.hasEnded) return DONE;
    this.tap ??= tapFor(this.source);
    const { tap } = this;
    try {
      const result = await new Promise<{ done?: boolean; value?: Chunk }>((resolve, reject) => {
        this.interrupt = resolve;
        tap.next().then(resolve, reject);
      });
      if (result.done && !this.isCancelled) this.end();
      return result;
    } catch (error) {
      this.end();
      throw error;
    } finally {
      this.interrupt = undefined;
    }
  }

  private end(): void {
    this.hasEnded = true;
    this.tap?.release?.();
  }

  /** An error in closing is dropped, since it would hide why the reading stopped. */
  async close(): Promise<void> {
    if (this.hasEnded) return;
    const { source, interrupt } = this;
    const isIdle = this.tap !== undefined && interrupt === undefined;
    this.hasEnded = true;
    this.isCancelled = true;
    interrupt?.(DONE);
    const cancelling = this.cancel().catch(() => undefined);
    // A Node stream's iterator destroys it only between two chunks.
    if (!isIdle) (source as { destroy?(): void }).destroy?.();
    // A generator that is waiting cannot return before its wait is over, which may be never.
    if (interrupt === undefined) await cancelling;
  }

  private async cancel(): Promise<void> {
    this.tap ??= tapFor(this.source);
    const cancelled = this.tap.cancel();
    this.tap.release?.();
    await cancelled;
  }
}

/** Has leaving a generator close its source first. By itself it would not if it had not started, or was waiting. */
export function closing<Value>(
  intake: Intake<unknown>,
  generator: AsyncGenerator<Value, void, undefined>,
): AsyncGenerator<Value, void, undefined> {
  for (const name of ["return", "throw"] as const) {
    const leave = generator[name].bind(generator);
    const value = async (argument: undefined): Promise<IteratorResult<Value, void>> => {
      const [, result] = await Promise.all([intake.close(), leave(argument)]);
      return result;
    };
    Object.defineProperty(generator, name, { value, writable: true, configurable: true });
  }
  return generator;
}
