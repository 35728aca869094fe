/** Runs one input through every call of the built package, under every profile, with and without `embedded`. */
import { type Call, callTable, type Subject } from "../../../conformance/src/laws/calls.js";
import { loadBuilt } from "./built.js";

const main = await loadBuilt();
const CALLS = callTable({
  main,
  edn: await loadBuilt("edn"),
  cose: await loadBuilt("cose"),
  cddl: await loadBuilt("cddl"),
});

export interface Run {
  readonly call: string;
  /** The profile and the value of `embedded`. */
  readonly under: string;
  readonly run: () => unknown;
}

/** `"all"` opens the most, where a call takes it. */
function deepestEmbedding(name: string): true | "all" {
  return /^(decode|encode|parse|replace|readCose|verifyCose|schema\.(de|en)code)/.test(name) ? true : "all";
}

function runsOf(name: string, call: Call, subject: Subject, options: object, profiles: readonly string[]): Run[] {
  return profiles.flatMap((profile) =>
    [false, deepestEmbedding(name)].map((embedded) => ({
      call: name,
      under: `${profile}, embedded: ${embedded}`,
      run: () =>
        call.run(subject, {
          profile,
          profiles: name === "compare" ? [profile] : undefined,
          ...(name === "encodeMembers" && { length: 2 }),
          embedded,
          ...options,
        } as never),
    })),
  );
}

/** The calls that read a part which the subject has, and that take a profile. */
export function everyRunOn(
  parts: Partial<Subject>,
  options: object = {},
  profiles: readonly string[] = Object.keys(main.profiles),
): Run[] {
  const { bytes = new Uint8Array() } = parts;
  const subject = { bytes, other: bytes, value: 0, path: [], text: "", ...parts };
  return Object.entries(CALLS)
    .filter(([, call]) => call.reads in parts && call.takes.includes("embedded"))
    .flatMap(([name, call]) => runsOf(name, call, subject, options, profiles));
}
