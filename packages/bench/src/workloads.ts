import { readFileSync } from "node:fs";
import { join } from "node:path";
import { seeded } from "./random.js";

export interface Workload {
  readonly name: string;
  /** The six main workloads make the headline figure; the others are reported beside it. */
  readonly isMain: boolean;
  readonly value: unknown;
}

const random = seeded(8949);
const below = (limit: number): number => Math.floor(random() * limit);
const list = <Item>(count: number, make: (index: number) => Item): Item[] =>
  Array.from({ length: count }, (_, index) => make(index));
const letters = (count: number, first = 0x61, span = 26): string =>
  String.fromCharCode(...list(count, () => first + below(span)));
const words = (count: number, first?: number, span?: number): string =>
  list(count, () => letters(2 + below(8), first, span)).join(" ");
const bytes = (count: number): Uint8Array => Uint8Array.from(list(count, () => below(256)));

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

const CLAIMS = {
  iss: "https://auth.example.com",
  sub: "user-5f2c81d7",
  aud: "inventory",
  exp: 1797768000,
  nbf: 1797764400,
  iat: 1797764400,
  scope: ["read", "write"],
  admin: false,
};

/** An untagged COSE_Sign1, since each library has a class of its own for tags. */
function coseMessage(): unknown {
  const key = new Map<number, unknown>([
    [1, 2],
    [-1, 1],
    [-2, bytes(32)],
    [-3, bytes(32)],
  ]);
  return [
    Uint8Array.of(0xa1, 0x01, 0x26),
    new Map<number, unknown>([
      [4, bytes(16)],
      [-1, key],
    ]),
    bytes(120),
    bytes(64),
  ];
}

export function loadWorkloads(corpus: string | undefined): Workload[] {
  // Through JSON, so that values are laid out in memory as parsed data is.
  const parsed = (value: unknown): unknown => JSON.parse(JSON.stringify(value));
  const documents = Object.entries(STAND_INS).map(([name, standIn]) => ({
    name,
    value: corpus === undefined ? parsed(standIn()) : JSON.parse(readFileSync(join(corpus, `${name}.json`), "utf8")),
  }));
  const extras = {
    cose: coseMessage(),
    dictionary: parsed(Object.fromEntries(list(20_000, () => [letters(6 + below(10)), below(100_000)]))),
    "non-latin": parsed(
      list(600, (index) =>
        words(
          2 + below(24),
          ...([
            [0x430, 32],
            [0x4e00, 2000],
            [0x627, 19],
          ][index % 3] as [number, number]),
        ),
      ),
    ),
  };
  return [
    ...[...documents, { name: "claims", value: CLAIMS }].map((workload) => ({ ...workload, isMain: true })),
    ...Object.entries(extras).map(([name, value]) => ({ name, value, isMain: false })),
  ];
}
