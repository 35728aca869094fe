import type { Fields } from "./link.js";

/** By the label of its button. */
export const EXAMPLES: Record<string, Fields> = {
  "Unsorted keys": { input: '{"name": "Ada", "id": 7}', other: '{"id": 7, "name": "Ada"}', profile: "cde" },
  "2.0": { input: "[1, 2.0, 2.5]", other: "[1, 2, 2.5]", profile: "dcbor" },
  "A NaN payload": { input: "f97e01", profile: "deterministic" },
  "Decomposed text": { input: '"Cafe\\u0301"', other: '"Caf\\u00e9"', profile: "dcbor" },
  "A CWT": {
    input: `61(18([<<{4: 'key-1', 1: -7}>>, {}, <<{1: "auth.example.com", 4: 1797768000}>>, h'5e1f07']))`,
    profile: "cde",
  },
  "A schema": { input: "d81847a2616201616102", schema: "leaf = #6.24(bytes .cde any)", profile: "cde" },
};
