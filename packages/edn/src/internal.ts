/** What the other workspace packages build on. None of it is published. */
export { annotateAt, type HexLine, hexLines } from "./annotate.js";
export { fromBase64, toBase64 } from "./base64.js";
export { isUtf8 } from "./join-parts.js";
export { readNumber } from "./numbers.js";
export { Parser } from "./parser.js";
export { Printer, type Remark } from "./printer.js";
export { readQuoted } from "./quoted.js";
export { floatText, quotedText, scalarNotation } from "./scalar-notation.js";
export { Scanner } from "./scanner.js";
export { placeIn, TextError } from "./text-error.js";
export { type Losses, toJson } from "./to-json.js";
