import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { seeded } from "./random.js";

/** As text, so that it can be sent to any runtime. */
export type Workload = { readonly name: string } & (
  | { readonly group: "messages" | "received"; readonly hexLines: string[] }
  | { readonly group: "documents" | "extras"; readonly json: string }
);

const MESSAGE_SETS = ["cose", "claims", "webauthn", "mdoc", "cardano", "atproto"];

const random = seeded(8949);
const below = (limit: number): number => Math.floor(random() * limit);
const list = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));
const letters = (count: number, first = 0x61, span = 26): string =>
  String.fromCharCode(...list(count, () => first + below(span)));
const words = (count: number, first?: number, span?: number): string =>
  list(count, () => letters(2 + below(8), first, span)).join(" ");

function person(): object {
  const login = letters(8);
  return { id: below(1e9), login, url: `https://example.com/users/${login}`, verified: random() < 0.1, location: null };
}

/** Data of the same build as each corpus document, for a run without the corpus. */
const STAND_INS: Record<string, () => unknown> = {
  canada: () => ({
    type: "Polygon",
    coordinates: list(480, () => list(115, () => [-60 - 80 * random(), 42 + 40 * random()])),
  }),
  citm_catalog: () =>
    list(240, () => ({
      eventId: below(2e8),
      start: 1372701600000 + below(1e9),
      logo: null,
      seatCategories: list(4, () => ({
        areas: list(9, () => ({ areaId: below(2e8), blockIds: [] })),
        seatCategoryId: below(2e8),
      })),
    })),
  github_events: () =>
    list(30, () => ({
      type: "PushEvent",
      actor: person(),
      public: true,
      commits: list(4, () => ({ sha: letters(40), message: words(12), author: person() })),
    })),
  "gsoc-2018": () =>
    Object.fromEntries(list(1200, (index) => [index, { name: words(6), description: words(300), sponsor: person() }])),
  twitter: () =>
    list(200, () => ({
      id_str: `${below(1e15)}`,
      text: words(14, 0x3041, 80),
      user: person(),
      mentions: list(3, person),
      retweet_count: below(500),
    })),
};

const SCRIPTS = [
  [0x430, 32],
  [0x4e00, 2000],
  [0x627, 19],
];

/** The kinds of document that the corpus lacks: one with many distinct keys, and one small record. */
const MADE_DOCUMENTS: Record<string, () => unknown> = {
  dictionary: () => Object.fromEntries(list(20_000, () => [letters(6 + below(10)), below(100_000)])),
  record: () => ({ ...person(), name: words(2), score: 4.25, tags: [letters(4), letters(6)] }),
};

const EXTRAS: Record<string, () => unknown> = {
  "non-latin": () => list(600, (index) => words(2 + below(24), ...(SCRIPTS[index % 3] as [number, number]))),
};

/** Where the benchmark's inputs lie. */
export interface Folders {
  readonly corpus?: string;
  /** Real documents, whose `.cbor` files are timed as they were received. */
  readonly received?: string;
}

function receivedIn(folder: string): Workload {
  const files = (readdirSync(folder, { recursive: true }) as string[]).filter((name) => name.endsWith(".cbor")).sort();
  return {
    name: "received",
    group: "received",
    hexLines: files.map((file) => readFileSync(join(folder, file), "hex")),
  };
}

/** Without a corpus there are no messages, since made-up ones would say nothing. */
export function loadWorkloads({ corpus, received }: Folders): Workload[] {
  const read = (file: string): string => readFileSync(join(corpus as string, file), "utf8");
  return [
    ...(corpus === undefined ? [] : MESSAGE_SETS).map(
      (name): Workload => ({ name, group: "messages", hexLines: read(`messages/${name}.hex`).trim().split(/\s+/) }),
    ),
    ...Object.entries(STAND_INS).map(
      ([name, standIn]): Workload => ({
        name,
        group: "documents",
        json: corpus === undefined ? JSON.stringify(standIn()) : read(`${name}.json`),
      }),
    ),
    ...Object.entries(MADE_DOCUMENTS).map(
      ([name, make]): Workload => ({ name, group: "documents", json: JSON.stringify(make()) }),
    ),
    ...(received === undefined ? [] : [receivedIn(received)]),
    ...Object.entries(EXTRAS).map(
      ([name, make]): Workload => ({ name, group: "extras", json: JSON.stringify(make()) }),
    ),
  ];
}
