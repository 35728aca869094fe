import { fromEdn } from "../../edn/src/index.js";
import { checkCose, readCose } from "../src/index.js";

export { fromEdn };

export const P = "<<{1: -7}>>";
export const filled = (length, byte = "5e") => `h'${byte.repeat(length)}'`;
export const SIGNATURE = filled(64);

/** The key of RFC 9679 §6. */
export const X = "h'65eda5a12577c2bae829437fe338701a10aaa375e1bb5b5de108de439c08551d'";
export const Y = "h'1e52ed75701163f7f9e40ddf9f341b3dc9ba860af7e0ca7ca7e9eecd0084d19c'";
export const KEY = `{1: 2, -1: 1, -2: ${X}, -3: ${Y}}`;

export const signed = (header, payload = "''", unprotected = "{}") =>
  `18([<<${header}>>, ${unprotected}, ${payload}, ${SIGNATURE}])`;
export const recipient = (headers) => `96([<<{1: 1}>>, {5: ${filled(12)}}, '', [[${headers}, '']]])`;

export const summary = ({ ok, valid, violations }) => [
  ok ? "ok" : valid ? "valid" : "invalid",
  ...violations.map(({ rule, layer, path }) => `${rule} ${layer} ${path.join(".")}`.trim()),
];
export const cose = (notation, options) => summary(checkCose(fromEdn(notation), options));
export const read = (notation, options) => readCose(fromEdn(notation), options);
