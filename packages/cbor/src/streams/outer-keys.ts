import { KeyLedger, type Limits, Reader, Sink, type Violation } from "@cbor-profiles/core";
/** The keys of a map whose values are not kept. They stand side by side here, where the reader's own ledger judges them. */
export class OuterKeys {
  private readonly sink = new Sink();
  private readonly reader = new Reader();
  private readonly ledger = new KeyLedger(this.reader, 0);

  constructor(limits: Limits) {
    this.reader.open(this.sink.bytes, limits, undefined).tolerance = Number.POSITIVE_INFINITY;
  }

  /** What the rules say of a well-formed key, as the next of its map. Offsets count in the key. */
  judge(key: Uint8Array): Violation[] {
    const { sink, reader } = this;
    reader.keyStarts[reader.keyCount++] = sink.position;
    sink.raw(key);
    reader.bytes = sink.bytes;
    reader.position = sink.position;
    this.ledger.judge();
    return reader.findings
      .splice(0)
      .map(({ rule, message, spec }) => ({ rule, offset: 0, length: key.length, path: [], message, spec }));
  }
}
