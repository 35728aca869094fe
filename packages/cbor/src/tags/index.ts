export { dateString, dateStringInSeconds, FullDate, fullDate, fullDateAsDays } from "./calendar.js";
export { type CidClass, cid } from "./cid.js";
export { EmbeddedCbor, embeddedCbor } from "./embedded.js";
export { jsMap } from "./js-map.js";
export { Bigfloat, bigfloat, DecimalFraction, decimalFraction } from "./scaled-numbers.js";
export { uri } from "./uri.js";
export { Uuid, uuid } from "./uuid.js";
