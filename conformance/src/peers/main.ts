/** Usage: main.ts [MESSAGES]. With a folder of real messages, it also runs the libraries in Go and Python again. */
import { writeFileSync } from "node:fs";
import { measureOtherLanguages, TALLIES } from "./other-languages.js";
import { PAGE, renderPage, renderTestingPage, TESTING_PAGE } from "./page.js";

const [corpus] = process.argv.slice(2);
if (corpus)
  writeFileSync(
    TALLIES,
    measureOtherLanguages(corpus)
      .map(({ version, vectors, messages }) => `${[version, ...vectors, ...messages].join("\t")}\n`)
      .join(""),
  );
writeFileSync(PAGE, renderPage());
writeFileSync(TESTING_PAGE, renderTestingPage());
console.log("Wrote docs/conformance.md and the last section of docs/testing.md");
