/** Resolves the field and label names that reports print in paths, so that a printed path also works as input. */
import type { CborNode } from "@cbor-profiles/cbor";
import { valueUnder } from "./checking/fields.js";
import { KTY } from "./checking/key.js";
import { KEY_TYPES } from "./checking/key-types.js";
import { CLAIMS, KEY_PARAMETERS, RECIPIENT_HEADERS } from "./checking/labels.js";

const HEADER_STEPS: readonly unknown[] = ["protected", "unprotected"];

/** The member of a map that has this name in COSE. `previous` is the step that led to the map. */
export function memberNamed(container: CborNode, name: unknown, previous: unknown): CborNode | undefined {
  const ofKeyType = KEY_TYPES.get(valueUnder(container, KTY)?.value)?.parameters;
  const ofKeys = ofKeyType ? [KEY_PARAMETERS, ofKeyType] : [KEY_PARAMETERS];
  // Keys and headers both have alg and kid, but under different labels.
  const tables = HEADER_STEPS.includes(previous) ? [RECIPIENT_HEADERS] : [...ofKeys, CLAIMS];
  const label = tables.flatMap(({ names }) => [...names]).find(([, known]) => known === name)?.[0];
  return label === undefined || container.type !== "map" ? undefined : container.get(label);
}
