import type { ProfileName } from "@cbor-profiles/cbor";

/** One row of `vectors.tsv`. */
export interface Vector {
  readonly group: string;
  readonly hex: string;
  /** The item in diagnostic notation, where it is well-formed. */
  readonly notation: string | undefined;
  /** By profile: `ok`, or each violation as `rule@offset`. Input that is not well-formed lists that fault alone. */
  readonly verdicts: Partial<Record<ProfileName, string>>;
  /** The item's hex under `cde` and `dcbor`, where it has one. */
  readonly forms: Record<"cde" | "dcbor", string | undefined>;
}

export function parseVectors(table: string): Vector[] {
  const [header, ...rows] = table
    .trimEnd()
    .split("\n")
    .map((line) => line.split("\t"));
  return rows.map(([group, hex, notation, ...cells]) => {
    const form = (cell: string | undefined): string | undefined =>
      cell === "=" ? hex : cell === "-" ? undefined : cell;
    return {
      group,
      hex,
      notation: notation === "-" ? undefined : notation,
      verdicts: Object.fromEntries(header.slice(3, -2).map((profile, column) => [profile, cells[column]])),
      forms: { cde: form(cells[cells.length - 2]), dcbor: form(cells[cells.length - 1]) },
    };
  });
}

export function fromHex(hex: string): Uint8Array {
  return Uint8Array.from(hex.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}

export function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}
