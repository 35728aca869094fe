export { dateString, FullDate, fullDate, fullDateAsDays } from "./calendar.js";
export { EmbeddedCbor, embeddedCbor } from "./embedded.js";
export { Bigfloat, bigfloat, DecimalFraction, decimalFraction } from "./scaled-numbers.js";
export { uri } from "./uri.js";
export { Uuid, uuid } from "./uuid.js";
