import { CborError } from "./cbor-error.js";
import { engineLimit, isEngineLimit, PAST_THE_ENGINE } from "./engine-limit.js";
import { fault } from "./violation.js";

/** Made beforehand, for when there is not even stack enough to make an error. */
const NO_STACK = /* @__PURE__ */ new CborError(/* @__PURE__ */ fault("limit", PAST_THE_ENGINE), "");

/** Wraps a public call, so that a limit of the engine becomes a `CborError`, however little stack is left. */
export function guarded<Call extends (a: never, b: never, c: never, d: never) => unknown>(call: Call): Call {
  const guard = (a: never, b: never, c: never, d: never): unknown => {
    try {
      return call(a, b, c, d);
    } catch (error) {
      let thrown: unknown = NO_STACK;
      try {
        thrown = isEngineLimit(error) ? new CborError(fault("limit", engineLimit(error)), "") : error;
      } catch {
        // The stack ended again.
      }
      throw thrown;
    }
  };
  return guard as Call;
}
