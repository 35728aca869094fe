import { readFileSync } from "node:fs";
import { VECTORS } from "../load-vectors.js";
import { PEERS, type Peer } from "./adapters.js";
import { departuresOf } from "./departures.js";
import { MODES, TALLIES } from "./other-languages.js";

export const PAGE: URL = new URL("../../../docs/conformance.md", import.meta.url);
export const TESTING_PAGE: URL = new URL("../../../docs/testing.md", import.meta.url);

/** The testing page is generated from this heading to its end. */
const RESULTS_HEADING = "## Results for other libraries";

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
  return [
    `#### ${peer.name} ${peer.version} against \`${peer.profile}\``,
    "",
    `Mode: ${peer.mode}.`,
    "",
    ...table,
  ].join("\n");
}

const LIBRARIES = { Go: "fxamacker/cbor", Python: "cbor2" };

function otherLanguages(): { summary: string[]; counts: string[] } {
  const tallies = readFileSync(TALLIES, "utf8").trim().split("\n");
  const rows = MODES.map(({ language, name, profile, exceptions }, index) => {
    const [version, sameVectors, vectors, sameMessages, messages] = tallies[index].split("\t");
    const mode = `${language}, ${LIBRARIES[language]} ${version}, ${name}`;
    return [
      `| ${mode} | \`${profile}\` | ${exceptions.map(([words]) => words).join("; ")} |`,
      `| ${language}, ${name} | ${sameVectors} of ${vectors} | ${sameMessages} of ${messages} |`,
    ];
  });
  return { summary: rows.map(([row]) => row), counts: rows.map(([, row]) => row) };
}

/** A row with the rules that a library does not enforce, or no row if it enforces them all. */
function acceptedRow(peer: Peer): string[] {
  const rules = departuresOf(peer)
    .filter(({ kind }) => kind === "accepts")
    .map(({ subject }) => `\`${subject}\``);
  return rules.length === 0 ? [] : [`| ${peer.name} | \`${peer.profile}\` | ${rules.join(", ")} |`];
}

export function renderPage(): string {
  const { summary } = otherLanguages();
  const inJavaScript = PEERS.map(
    ({ name, version, profile, shortMode, differs }) =>
      `| JavaScript, ${name} ${version}, ${shortMode} | \`${profile}\` | ${differs} |`,
  );
  return `# Other libraries

To get the same bytes as another program, and so the same hash, use the profile in its row.

| Library and mode | Profile | Where the bytes still differ |
|---|---|---|
${[...summary, ...inJavaScript].join("\n")}

Under \`general\` and \`basic\`, keys stay in the order in which each program inserted them. Go and Python tell 2.0 from 2,
and JavaScript does not, so write \`new Float(2)\` where they have a whole float. If two hashes still differ,
\`npx cbor-profiles diff\` names the cause.

## What they let through

Each of these JavaScript libraries decodes some bytes that its profile refuses. That is not always a bug, since a library may not
promise the check, or may [read a draft](profiles.md#readings) differently.

| Library | Profile | Accepts some bytes that break these [rules](profiles.md#rules) |
|---|---|---|
${PEERS.flatMap(acceptedRow).join("\n")}

Each also refuses some bytes that conform. The [full results](testing.md#results-for-other-libraries) give the decoding options and an
example of each difference.
`;
}

/** The testing page as it stands, with its last section renewed. */
export function renderTestingPage(): string {
  const [written] = readFileSync(TESTING_PAGE, "utf8").split(RESULTS_HEADING);
  const { counts } = otherLanguages();
  return `${written}${RESULTS_HEADING}

### Go and Python

Each library, as Debian ships it, read an item and wrote it again. The table counts the items that got the same bytes here, among
those that both sides could write. Every other item has one of the [known differences](conformance.md). The keys of the real messages
were reversed first, so that sorting shows. Items with float keys, tag 201 or tag 55799 were left out.

| Mode | Our vectors | Real messages |
|---|--:|--:|
${counts.join("\n")}

### JavaScript

The following tables show where each library departs from a profile on our ${VECTORS.length} [vectors](#the-vectors).

- A library **accepts** a vector if it decodes bytes that the profile refuses, and **refuses** one if it throws on bytes that conform.
- It **encodes otherwise** if, given the vector's value, it writes bytes that break the profile or spell another value. Only
  values that every library has a type for are tried, so there are no tags, whole floats or NaN payloads.
- **Not claimed** marks a check or a feature that its documentation does not promise in that mode, and **another reading** a
  place where it [reads the draft](profiles.md#readings) otherwise than we do. Neither is a bug. These marks are
  model-labelled, from each library's README.

${PEERS.map(section).join("\n\n")}
`;
}
