/** What the other workspace packages use. The published entries do not offer it. */

export { Compiled } from "./compiled.js";
