import { CborError } from "@cbor-profiles/cbor";
import { brand, escaped, fault } from "@cbor-profiles/core";

/** A fault in notation or in a schema. `offset` counts code units of the text. */
export class TextError extends CborError {
  /** The line of the fault, from 1. */
  readonly line: number;
  /** The character in that line, from 1. */
  readonly column: number;
  /** The message without the place. */
  readonly reason: string;

  /** @internal */
  constructor(
    text: string,
    offset: number,
    reason: string,
    spec: string,
    rule: "malformed" | "limit" = "malformed",
    source = "",
  ) {
    super({ ...fault(rule, reason, offset), spec }, "general");
    ({ line: this.line, column: this.column } = placeIn(text, offset));
    this.reason = escaped(reason);
    this.message = `${source && `${escaped(source)}, `}line ${this.line}, column ${this.column}: ${this.reason}`;
  }
}
brand(TextError, "TextError");

export function placeIn(text: string, offset: number): { line: number; column: number } {
  let line = 1;
  let column = 1;
  for (let index = 0; index < offset; index++) {
    const unit = text.charCodeAt(index);
    if (unit === 0x0a) {
      line++;
      column = 1;
    } else if (unit >> 10 !== 0xdc00 >> 10) column++;
  }
  return { line, column };
}
