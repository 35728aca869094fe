import { VECTORS } from "../load-vectors.js";
import { PEERS, type Peer } from "./adapters.js";
import { departuresOf } from "./departures.js";

export const PAGE: URL = new URL("../../../docs/conformance.md", import.meta.url);

const KINDS = ["accepts", "refuses", "encodes otherwise"];

function section(peer: Peer): string {
  const departures = departuresOf(peer).sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
  const rows = departures.map(({ kind, subject, standing, examples }) => {
    const [shortest] = examples.toSorted((a, b) => a.length - b.length);
    return `| ${kind} | ${/^[a-z\d-]+$/.test(subject) ? `\`${subject}\`` : subject} | ${examples.length} | ${shortest} | ${standing === "departs" ? "**departs**" : standing} |`;
  });
  const table =
    rows.length === 0
      ? ["No departure."]
      : ["| It | Rule, or its reason | Vectors | Example | Standing |", "|---|---|--:|---|---|", ...rows];
  return [`## ${peer.name} ${peer.version} against \`${peer.profile}\``, "", `Mode: ${peer.mode}.`, "", ...table].join(
    "\n",
  );
}

export function renderPage(): string {
  return `# Other libraries

Where four JavaScript libraries depart from a profile, each in its nearest mode, on our ${VECTORS.length} [vectors](testing.md#the-vectors).
\`npx -y pnpm@10 peers\` writes this page; do not edit it.

- **accepts**: it decodes bytes that the profile refuses. **refuses**: it throws on bytes that conform.
- **encodes otherwise**: given the vector's value, it writes bytes that break the profile, or spell another value. Only
  values that every library has a type for are tried: no tags, whole floats or NaN payloads.
- **not claimed** marks a check or a feature that its documentation does not promise in that mode, and **another reading** a
  place where it [reads the draft](profiles.md#readings) otherwise than we do. Neither is a bug. These marks are
  model-labelled, from each library's README.

${PEERS.map(section).join("\n\n")}
`;
}
