/** Valid input in which depth and size multiply: work that is repeated at each level costs their product. */

/** The bytes before and after what a level holds, in hex. Each `L` stands for the length of that, in a head of five bytes. */
const LEVELS: Record<string, readonly [before: string, after: string]> = {
  arrays: ["8200", ""],
  "map values": ["a26161006162", ""],
  "unsorted map values": ["a26162", "616100"],
  "last keys": ["a20000", "00"],
  "first keys, unsorted": ["a2", "000000"],
  "tag 201": ["d8c9", ""],
  sets: ["d9010281", ""],
  "shared values": ["d81c", ""],
  "embedded items": ["d818L", ""],
  "byte strings in keys": ["a20000L", "00"],
};

/** What lies innermost. The ending is the usual 0, or the same value in a long head, which a profile must rewrite. */
const CORES: Record<string, (size: number, ending: string) => string> = {
  "a long string": (size, ending) => `825a${hexOf(16 * size)}${"01".repeat(16 * size)}${ending}`,
  "many items": (size, ending) => `9a${hexOf(size + 1)}${"01".repeat(size)}${ending}`,
};

function hexOf(length: number): string {
  return length.toString(16).padStart(8, "0");
}

function nested([before, after]: readonly [string, string], depth: number, core: string): Uint8Array {
  const added = (before.replace("L", "5a00000000").length + after.length) / 2;
  const heads = Array.from({ length: depth }, (_, level) =>
    before.replace("L", `5a${hexOf(core.length / 2 + (depth - 1 - level) * added)}`),
  );
  return Buffer.from(heads.join("") + core + after.repeat(depth), "hex");
}

/** Two spellings of one value. At a scale of 10, they nest about as deep as `maxDepth` allows, and hold up to a megabyte. */
export type Shape = (scale: number) => { bytes: Uint8Array; other: Uint8Array };

export const NESTED_SHAPES: Record<string, Shape> = Object.fromEntries(
  Object.entries(LEVELS).flatMap(([levels, level]) =>
    Object.entries(CORES).map(([name, core]): [string, Shape] => [
      `${levels} around ${name}`,
      (scale) => {
        const [bytes, other] = ["1800", "00"].map((ending) =>
          nested(level, (levels === "sets" ? 50 : 100) * scale, core(6600 * scale, ending)),
        );
        return { bytes, other };
      },
    ]),
  ),
);
