import { readFileSync } from "node:fs";
import { parseVectors, type Vector } from "./vector-table.js";

export const VECTOR_TABLE: string = readFileSync(new URL("../vectors.tsv", import.meta.url), "utf8");
export const VECTORS: Vector[] = parseVectors(VECTOR_TABLE);
