import { fromEdn } from "@cbor-profiles/edn";
import { parse as parseCsv } from "csv-parse/sync";
import { fromHex, toHex } from "../vector-table.js";
import { isRefused, type Suite, same } from "./suite.js";

export function edn(suite: Suite): void {
  for (const file of suite.files(/\.csv$/)) {
    const rows: string[][] = parseCsv(suite.text(file), {
      relax_column_count: true,
      relax_quotes: true,
      record_delimiter: "\n",
    });
    for (const [operation, written, output] of rows) {
      // "h]" gives a text in hex, for what CSV cannot hold.
      const input = written?.startsWith("h]") ? new TextDecoder().decode(fromHex(written.slice(2))) : written;
      const name = `${file}: ${JSON.stringify(input)}`;
      const hexOf = (text: string): string => toHex(fromEdn(text));
      if (operation === "x") suite.run(name, () => same(hexOf(input), output));
      if (operation === "=") suite.run(name, () => same(hexOf(input), hexOf(output)));
      // Two rows mean by "-" that two numbers differ.
      const differs = (): boolean =>
        /^[\d.]+$/.test(input) && /^\d$/.test(output ?? "") && hexOf(input) !== hexOf(output);
      if (operation === "-") suite.run(name, () => same(isRefused(() => fromEdn(input)) || differs(), true));
    }
  }
}
