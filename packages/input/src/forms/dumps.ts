import { concat, fromHex, lastOf } from "@cbor-profiles/core";
import { InputError, type Reading } from "./reading.js";

/**
 * A "*" line stands for repeats of the line before it. This limits how many bytes a few lines of text can expand to.
 */
const MOST_REPEATED_BYTES = 64 * 1024 * 1024;

/** The output of `xxd`, `hexdump`, `hexdump -C` or `od -Ax -tx1`: an offset, hex, and perhaps a column of text. */
export function readDump(text: string): Reading | undefined {
  if (!/^\s*[\da-f]{4}/i.test(text)) return undefined;
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  const filled = lines.filter(Boolean);
  const isXxd = /^[\da-f]{4,16}: [\da-f]{2}/i.test(filled[0]);
  const isHexdump =
    /^0{6,8} +[\da-f]{2}/i.test(filled[0]) &&
    (filled[0].includes("|") || /^[\da-f]{6,8}$/i.test(filled[filled.length - 1]));
  if (!isXxd && !isHexdump) return undefined;
  // Plain `hexdump` prints 16-bit words, low byte last.
  const isSwapped = isHexdump && /^\w+ \w{4}( |$)/.test(filled[0]);

  const rows: Uint8Array[] = [];
  let length = 0;
  let repeats = false;
  let surplus = 0;
  lines.forEach((line, index) => {
    if (line === "" || line === "*") {
      repeats ||= line === "*";
      return;
    }
    const refuse = (problem: string): never => {
      throw new InputError(`line ${index + 1} of this dump ${problem}`);
    };
    const [start, offset] = /^([\da-f]+):? */i.exec(line) ?? refuse("does not start with an offset");
    const missing = Number.parseInt(offset, 16) - length;
    const hex = line
      .slice(start.length)
      .split(isXxd ? "  " : /[|>]/)[0]
      .replaceAll(" ", "");
    if (/[^\da-f]/i.test(hex) || hex.length % 2 === 1) refuse("does not hold whole bytes in hex");
    const previous = lastOf(rows);
    if (
      repeats &&
      previous?.length &&
      missing >= 0 &&
      missing % previous.length === 0 &&
      length + missing <= MOST_REPEATED_BYTES
    ) {
      for (let added = 0; added < missing; added += previous.length) rows.push(previous);
    } else if (isSwapped && missing === -1 && hex === "") surplus = 1;
    else if (missing !== 0) refuse(`is at offset ${offset}, but ${length} bytes come before it; is a line missing?`);
    const row = fromHex(isSwapped ? hex.replace(/(..)(..)/g, "$2$1") : hex);
    rows.push(row);
    length += missing + row.length;
    repeats = false;
  });
  if (repeats) throw new InputError('this dump ends with "*", so its length is not known');
  const bytes = concat(rows);
  return { form: isXxd ? "an xxd dump" : "a hexdump", bytes: bytes.subarray(0, bytes.length - surplus) };
}
