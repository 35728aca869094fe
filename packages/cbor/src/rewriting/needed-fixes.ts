import {
  type Finding,
  type Inspection,
  type Integer,
  inspect,
  locate,
  type Profile,
  pipelineOf,
  type Rule,
  type Violation,
} from "@cbor-profiles/core";
import { validity } from "@cbor-profiles/profiles";
import { isReference } from "../references/tags.js";

/** What must change in one item for it to conform. */
export interface NeededFix {
  longHead?: boolean;
  indefinite?: boolean;
  /** The rules that refuse its value. */
  readonly rules: Rule[];
}

export interface NeededFixes {
  /** The fixes, keyed by the item's offset. */
  readonly fixes: ReadonlyMap<number, NeededFix>;
  /** The first violation that no other encoding of the item can fix. */
  readonly fatalViolation: Violation | undefined;
  readonly hasReferences: boolean;
}

/** Collects everything that `convert` needs to know about the input in one pass. */
export function findNeededFixes(source: Uint8Array, inspection: Inspection): NeededFixes {
  const fixes = new Map<number, NeededFix>();
  const invalid: Finding[] = [];
  let hasReferences = false;
  const fatal = inspect(source, {
    ...inspection,
    pipeline: pipelineOf(withoutKeyHooks(inspection.pipeline.profile)),
    onFinding(finding) {
      const { offset, subscriber } = finding as Required<Finding>;
      // Rewriting an invalid item could make it valid by accident, as when two halves of a character are joined.
      if (validity.some(({ id }) => id === finding.rule) && offset < (invalid[0]?.offset ?? source.length))
        invalid[0] = finding;
      const fix = fixes.get(offset) ?? { rules: [] };
      if (subscriber.event === "longHead" || subscriber.event === "indefinite") fix[subscriber.event] = true;
      else fix.rules.push(subscriber.rule);
      fixes.set(offset, fix);
    },
    onTag(tag) {
      hasReferences ||= isReference(tag);
    },
  });
  const [fatalViolation] = locate(
    source,
    0,
    [...invalid, ...fatal].sort((a, b) => a.offset - b.offset),
    inspection,
  );
  return { fixes, fatalViolation, hasReferences };
}

const lenient = new WeakMap<Profile, Profile>();

/**
 * Removes the hooks on map keys. The rewriter checks key order itself once the keys are rewritten, and the final check
 * covers the other key rules.
 */
function withoutKeyHooks(profile: Profile): Profile {
  let result = lenient.get(profile);
  if (result === undefined) {
    const rules = profile.rules.map((rule): Rule => {
      const encloses = (tag: Integer): Profile | undefined => {
        const inner = rule.encloses?.(tag);
        return inner && withoutKeyHooks(inner);
      };
      return {
        ...rule,
        key: undefined,
        adjacentKeys: undefined,
        descendingKey: undefined,
        encloses: rule.encloses && encloses,
      };
    });
    result = { ...profile, rules };
    lenient.set(profile, result);
  }
  return result;
}
