/** The record of what one release wrote for each sample and read back, and the check of a later build against it. */
import type { ProfileName } from "@cbor-profiles/cbor";
import { fromHex, toHex } from "../vector-table.js";
import { describe } from "./describe.js";
import { type Library, samplesFor } from "./samples.js";

/** Rows of sample, profiles, bytes and decoded value. A profile that refuses a sample has no row for it. */
export function record(library: Library): string {
  const rows = [["sample", "profiles", "hex", "decodes as"]];
  for (const { name, value, options } of samplesFor(library)) {
    const profilesByResult = new Map<string, string[]>();
    for (const profile of Object.keys(library.profiles) as ProfileName[]) {
      let bytes: Uint8Array;
      try {
        bytes = library.encode(value, { ...options, profile });
      } catch (error) {
        if (error instanceof library.CborError) continue;
        throw error;
      }
      const result = `${toHex(bytes)}\t${describe(library.decode(bytes, { ...options, profile }), library)}`;
      profilesByResult.set(result, [...(profilesByResult.get(result) ?? []), profile]);
    }
    for (const [result, profiles] of profilesByResult) rows.push([name, profiles.join(" "), result]);
  }
  return rows.map((row) => `${row.join("\t")}\n`).join("");
}

/** Each way in which a build writes or reads otherwise than a record has it. */
export function departuresFrom(recorded: string, library: Library): string[] {
  const samples = new Map(samplesFor(library).map((sample) => [sample.name, sample]));
  const departures: string[] = [];
  for (const row of recorded.trimEnd().split("\n").slice(1)) {
    const [name, profiles, hex, decoded] = row.split("\t");
    const sample = samples.get(name);
    if (sample === undefined) throw new Error(`the sample ${name} is gone`);
    for (const profile of profiles.split(" ") as ProfileName[]) {
      const options = { ...sample.options, profile };
      const written = toHex(library.encode(sample.value, options));
      const read = describe(library.decode(fromHex(hex), options), library);
      if (written !== hex) departures.push(`${name} under ${profile} is written as ${written}, not ${hex}`);
      if (read !== decoded) departures.push(`${name} under ${profile} is read as ${read}, not ${decoded}`);
    }
  }
  return departures;
}
