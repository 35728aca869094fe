/** Makes the table of registered names from IANA's `cose.xml` and `cwt.xml`. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { XMLParser } from "fast-xml-parser";

type Entry = Record<string, string | undefined>;
type Names = Record<number, string>;

const parser = new XMLParser({
  ignoreAttributes: (name) => name !== "id",
  attributeNamePrefix: "",
  parseTagValue: false,
  isArray: (name) => name === "record",
});

function load(folder: string, file: string): { updated: string; entriesOf(id: string): Entry[] } {
  const { updated, registry } = parser.parse(readFileSync(join(folder, file), "utf8")).registry;
  return { updated, entriesOf: (id) => registry.find((one: { id: string }) => one.id === id).record };
}

/** Ranges and reserved numbers have no name to show, and a remark in brackets is no part of one. */
function namesOf(entries: Entry[], numberOf: (entry: Entry) => unknown, nameOf: (entry: Entry) => unknown): Names {
  const pairs = entries.map((entry) => [
    `${numberOf(entry)}`,
    `${nameOf(entry)}`.replace(/\s+/g, " ").replace(/ \(.*/, ""),
  ]);
  return Object.fromEntries(
    pairs.filter(([number, name]) => /^-?\d+$/.test(number) && !/^(Reserved|Unassigned)/i.test(name)),
  );
}

export function registeredNames(folder: string): { updated: string; names: Record<string, Names> } {
  const [cose, cwt] = [load(folder, "cose.xml"), load(folder, "cwt.xml")];
  const labels = (entries: Entry[]): Names =>
    namesOf(
      entries,
      ({ label }) => label,
      ({ name }) => name,
    );
  const values = (id: string): Names =>
    namesOf(
      cose.entriesOf(id),
      ({ value }) => value,
      ({ name }) => name,
    );
  const parameters = cose.entriesOf("key-type-parameters");
  const keyTypes = [...new Set(parameters.map(({ keytype }) => keytype))];
  // Where a claim's name is a phrase, its name in JWT is the short one.
  const shortName = ({ jwt = "", claim = "" }: Entry): string =>
    /[A-Z ]/.test(claim) && /^[\w-]+$/.test(jwt) ? jwt : claim;
  const names = {
    headers: labels(cose.entriesOf("header-parameters")),
    "recipient-headers": labels(cose.entriesOf("header-algorithm-parameters")),
    algorithms: values("algorithms"),
    "key-parameters": labels(cose.entriesOf("key-common-parameters")),
    "key-types": values("key-type"),
    ...Object.fromEntries(
      keyTypes.map((type) => [`key-type-${type}`, labels(parameters.filter(({ keytype }) => keytype === type))]),
    ),
    curves: values("elliptic-curves"),
    claims: namesOf(cwt.entriesOf("claims-registry"), ({ key }) => key, shortName),
    "confirmation-methods": namesOf(
      cwt.entriesOf("confirmation-methods"),
      ({ key }) => key,
      ({ confirmation }) => confirmation,
    ),
  };
  return { updated: `cose.xml of ${cose.updated} and cwt.xml of ${cwt.updated}`, names };
}
