import { writeFileSync } from "node:fs";
import { PAGE, renderPage } from "./page.js";

writeFileSync(PAGE, renderPage());
console.log("Wrote docs/conformance.md");
