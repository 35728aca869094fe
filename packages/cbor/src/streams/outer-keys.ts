import { FindingCollector, OpenMaps, type Pipeline, Sink, type Violation } from "@cbor-profiles/core";

/**
 * Checks the keys of a streamed map. The keys are stored back to back without their values, and checked like those of
 * any map.
 */
export class OuterKeys {
  private readonly sink = new Sink();
  private readonly findings = new FindingCollector(Number.POSITIVE_INFINITY);
  private readonly maps = new OpenMaps(this.sink.bytes, this.findings);

  constructor(private readonly pipeline: Pipeline) {
    this.maps.open();
  }

  /** Checks a well-formed key as the next key of the map. Offsets count from the start of the key. */
  check(key: Uint8Array): Violation[] {
    const { sink, maps, pipeline } = this;
    if (!pipeline.hasKeyHooks) return [];
    const start = sink.position;
    sink.raw(key);
    maps.moveTo(sink.bytes);
    maps.addKey(pipeline, start, sink.position);
    return this.findings.list
      .splice(0)
      .map(({ rule, message, spec }) => ({ rule, offset: 0, length: key.length, path: [], message, spec }));
  }
}
