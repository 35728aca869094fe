/** What the other workspace packages use. The published entries do not offer it. */

export { annotateAt, type HexLine, hexLines } from "./annotate.js";
export { BASE32, BASE32_HEX, BASE45, fromBase45 } from "./base32-and-45.js";
export { LOST_LINK, printJson } from "./json-printer.js";
export { readNumber } from "./numbers.js";
export { Parser } from "./parser.js";
export { type Annotation, type Layout, Printer } from "./printer.js";
export { readQuoted } from "./quoted.js";
export { Scanner } from "./scanner.js";
export { placeIn } from "./text-error.js";
