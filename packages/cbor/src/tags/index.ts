export { dateString, FullDate, fullDate, fullDateAsDays } from "./calendar.js";
export { EmbeddedCbor, embeddedCbor } from "./embedded.js";
export { Uuid, uri, uuid } from "./identifiers.js";
export { Bigfloat, bigfloat, DecimalFraction, decimalFraction } from "./scaled-numbers.js";
