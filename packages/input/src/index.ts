export { decodeText } from "./decode-text.js";
export { readInput } from "./read-input.js";
export { InputError, type Reading } from "./reading.js";
export { FORMATS, type Format, isWellFormed } from "./text-forms.js";
