import { toBase64, withinLimits } from "@cbor-profiles/cbor/internal";
import { type CborNode, concat, DEFAULT_MAX_DEPTH, formatPath, itemsOf, toHex } from "@cbor-profiles/core";
import { toEdn } from "@cbor-profiles/edn";
import { type Annotation, LOST_LINK, Printer, printJson } from "@cbor-profiles/edn/internal";
import { isJsonDialect, JSON_DIALECTS, toLinkedJson } from "@cbor-profiles/input";
import { CallError } from "./failure.js";
import { type Flags, type OutputFormat, optionsOf } from "./flags.js";
import type { Output } from "./output.js";
import { tell } from "./terminal.js";

/** Writes well-formed items in the chosen output format, one chunk at a time. */
export class Emitter {
  /** Each kind of information that JSON output lost, with how often and at which path it first happened. */
  private readonly losses = new Map<string, { count: number; readonly first: string }>();
  /** Base64 encodes three bytes at a time, so up to two bytes are carried over to the next chunk. */
  private rest: Uint8Array = new Uint8Array();
  private readonly form: OutputFormat;

  constructor(
    private readonly output: Output,
    private readonly flags: Flags,
    byDefault: OutputFormat = output.isTerminal ? "hex" : "bin",
    private readonly annotationsOn?: (item: Uint8Array) => Map<number, Annotation> | undefined,
  ) {
    this.form = flags.to ?? byDefault;
    if (this.form === "bin" && output.isTerminal)
      throw new CallError("binary is not written to a terminal; redirect it, or give --output FILE or --to hex");
  }

  add(bytes: Uint8Array): Promise<void> {
    const { form, output } = this;
    if (form === "bin" || form === "hex") return output.write(form === "bin" ? bytes : toHex(bytes));
    if (form !== "base64" && form !== "base64url") {
      const indent = this.flags.indent ? 2 : 0;
      const texts = itemsOf(bytes).map((item) =>
        form === "edn" ? this.notationOf(item.bytes, indent) : this.jsonOf(item, indent),
      );
      return output.write(texts.map((text) => `${text}\n`).join(""));
    }
    const all = concat([this.rest, bytes]);
    const whole = all.length - (all.length % 3);
    this.rest = all.slice(whole);
    return output.write(toBase64(all.subarray(0, whole), form));
  }

  private jsonOf(item: CborNode, indent: number): string {
    const { form, flags } = this;
    const root = isJsonDialect(form) ? toLinkedJson(item, form, flags.maxDepth ?? DEFAULT_MAX_DEPTH) : item;
    return printJson(root, indent, (message, path) => {
      const loss = this.losses.get(message) ?? { count: 0, first: formatPath(path()) };
      loss.count++;
      this.losses.set(message, loss);
    });
  }

  private notationOf(item: Uint8Array, indent: number): string {
    const { maxDepth = DEFAULT_MAX_DEPTH, profileName } = this.flags;
    const layout = { indent, maxDepth, embedded: optionsOf(this.flags).embedded };
    const annotations = this.annotationsOn?.(item);
    return annotations
      ? withinLimits(profileName, () => new Printer({ ...layout, annotations }).print(itemsOf(item)))
      : toEdn(item, layout);
  }

  /** Ends the line of one input. */
  async endInput(): Promise<void> {
    const { form, output } = this;
    if (form === "hex") await output.line("");
    if (form === "base64" || form === "base64url") await output.line(toBase64(this.rest, form));
    this.rest = new Uint8Array();
  }

  /** Prints the warnings. The output file is replaced only if `isComplete` is true. */
  finish(isComplete: boolean): void {
    for (const [loss, { count, first }] of this.losses)
      tell(`${loss} at ${first}${count > 1 ? `, and in ${count - 1} more places` : ""}`, "warning");
    const dialect = JSON_DIALECTS[this.flags.profileName];
    if (this.losses.has(LOST_LINK) || (dialect && this.form === "json" && this.losses.size > 0))
      tell(`to keep links and bytes, give --to ${dialect ?? "atproto-json or --to dag-json"}`, "warning");
    if (isComplete) this.output.finish();
  }
}
