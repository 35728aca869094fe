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
/** What the rules hold against one item. */
export interface Charge {
  longHead?: boolean;
  indefinite?: boolean;
  /** The rules that refuse its value. */
  readonly rules: Rule[];
}

export interface Survey {
  /** By offset. */
  readonly charges: ReadonlyMap<number, Charge>;
  /** The first fault that no other spelling mends. */
  readonly hopeless: Violation | undefined;
  readonly hasReferences: boolean;
}

/** Reads the input once for all that `convert` must know of it. */
export function survey(source: Uint8Array, inspection: Inspection): Survey {
  const charges = new Map<number, Charge>();
  const invalid: Finding[] = [];
  let hasReferences = false;
  const fatal = inspect(source, {
    ...inspection,
    pipeline: pipelineOf(withoutPlaceOfKeys(inspection.pipeline.profile)),
    onFinding(finding) {
      const { offset, subscriber } = finding as Required<Finding>;
      // Rewriting an invalid item could make it valid by accident, as when two halves of a character are joined.
      if (validity.some(({ id }) => id === finding.rule) && offset < (invalid[0]?.offset ?? source.length))
        invalid[0] = finding;
      const charge = charges.get(offset) ?? { rules: [] };
      if (subscriber.event === "longHead" || subscriber.event === "indefinite") charge[subscriber.event] = true;
      else charge.rules.push(subscriber.rule);
      charges.set(offset, charge);
    },
    onTag(tag) {
      hasReferences ||= isReference(tag);
    },
  });
  const [hopeless] = locate(
    source,
    0,
    [...invalid, ...fatal].sort((a, b) => a.offset - b.offset),
    inspection,
    1,
  );
  return { charges, hopeless, hasReferences };
}

const lenient = new WeakMap<Profile, Profile>();

/** The rewriter asks about the order of keys itself, once they have their new bytes, and the final check about the rest. */
function withoutPlaceOfKeys(profile: Profile): Profile {
  let result = lenient.get(profile);
  if (result === undefined) {
    const rules = profile.rules.map((rule): Rule => {
      const encloses = (tag: Integer): Profile | undefined => {
        const inner = rule.encloses?.(tag);
        return inner && withoutPlaceOfKeys(inner);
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
