/** Every kind of disagreement with cbor2 and cborg, each settled by the spec. One of a new kind fails the fuzzer. */
import { check } from "@cbor-profiles/cbor";
import * as cbor2 from "cbor2";
import { PEERS } from "../peers/adapters.js";
import { attempt } from "../peers/departures.js";
import { hold, holdAgainstReference } from "./invariants.js";

/** By library: the rules that it lets pass, and its reasons for refusing what conforms. `docs/testing.md` has the grounds. */
const SETTLED: Record<
  string,
  { accepts: string[]; refuses(error: string, bytes: Uint8Array, profile: string): boolean }
> = {
  cbor2: {
    accepts: ["shortest-float", "preferred-bignum", "canonical-nan", "unique-keys", "tag-content"],
    // It checks the content of more tags than we do, so the refusal must go away when it leaves tags alone.
    refuses: (_, bytes, profile) =>
      "result" in attempt(() => cbor2.decode(bytes, { [profile]: true, ignoreGlobalTags: true })),
  },
  cborg: {
    accepts: ["shortest-float", "sorted-keys", "unique-keys"],
    refuses: (error) => /tag not supported|simple values are not|found repeat map key/.test(error),
  },
};

export function holdAgainstPeers(bytes: Uint8Array): void {
  // Neither library knows tag 201.
  if (bytes.includes(0xc9)) return;
  for (const { name, profile, decode } of PEERS.filter((peer) => peer.name in SETTLED)) {
    const { ok, violations } = check(bytes, { profile });
    const outcome = attempt(() => decode(bytes));
    if (ok === "result" in outcome) continue;
    holdAgainstReference(bytes, profile as "cde");
    if ("error" in outcome)
      hold(
        SETTLED[name].refuses(outcome.error, bytes, profile),
        `${name} refuses under ${profile}: ${outcome.error.slice(0, 40).replace(/\d+|".*/g, "")}`,
      );
    for (const { rule } of violations)
      hold(SETTLED[name].accepts.includes(rule), `${name} accepts ${rule} under ${profile}`);
  }
}
