import { type FaultId, fault } from "../model/violation.js";
import { refuses, type Subscriber } from "../rules/pipeline.js";
import type { Reporter } from "./events.js";

/** A violation before its path is known. Only a fault that stops the checker has a `length` yet. */
export interface Finding {
  readonly rule: string;
  readonly offset: number;
  readonly message: string;
  readonly spec: string;
  readonly length?: number;
  readonly subscriber?: Subscriber;
}

/** Thrown to stop the checker or the decoder. */
export const STOPPED: unique symbol = Symbol();

const NO_CUTOFF = -1;

/** Collects what the rules say about one input. */
export class FindingCollector implements Reporter {
  readonly list: Finding[] = [];
  /** Once there are enough findings, only an item that starts no later than this can still add an earlier one. */
  private cutoff = NO_CUTOFF;

  constructor(
    /** How many findings are wanted. With 0, the first stops the checker. */
    private readonly wanted: number,
    /** Takes what the rules find, in place of the list. */
    private readonly onFinding?: (finding: Finding) => void,
  ) {}

  /** Whether a finding at this offset would be of use. */
  wants(offset: number): boolean {
    return this.cutoff === NO_CUTOFF || offset <= this.cutoff;
  }

  raise(first: Subscriber | undefined, offset: number, a: unknown, b?: unknown, c?: unknown, d?: unknown): boolean {
    let isRefused = false;
    for (let subscriber = first; subscriber !== undefined && this.wants(offset); subscriber = subscriber.next) {
      const message = subscriber.hook(a, b, c, d);
      if (message === undefined) continue;
      isRefused = true;
      this.record({ rule: subscriber.rule.id, offset, message, spec: subscriber.spec, subscriber });
    }
    return isRefused;
  }

  private record(finding: Finding): void {
    const { list } = this;
    // Inside a tag, two profiles may each have a rule with this id.
    for (let index = list.length - 1; index >= 0 && list[index].offset === finding.offset; index--) {
      if (list[index].rule === finding.rule) return;
    }
    if (this.onFinding) this.onFinding(finding);
    else list.push(finding);
    if (this.wanted === 0) throw STOPPED;
    if (list.length === this.wanted + 1) this.cutoff = list.reduce((last, { offset }) => Math.max(last, offset), 0);
  }

  /** Records a fault that nothing can be read past. */
  stop(rule: FaultId, offset: number, length: number, message: string): never {
    this.list.push(fault(rule, message, offset, length));
    throw STOPPED;
  }

  limit(offset: number, length: number, message: string): never {
    this.stop("limit", offset, length, message);
  }
}

/** The decoder's reporter. It records nothing, and stops the decoder at the first refusal. */
export const STRICT: Reporter = {
  raise(first: Subscriber | undefined, _: number, a: unknown, b?: unknown, c?: unknown, d?: unknown): boolean {
    if (refuses(first, a as never, b as never, c as never, d as never)) throw STOPPED;
    return false;
  },
  limit(): never {
    throw STOPPED;
  },
};
