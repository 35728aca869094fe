import { quote } from "@cbor-profiles/core";
import { TextError } from "./text-error.js";

/** A position in some text, with the steps that any parser takes. */
export class Scanner {
  at = 0;

  constructor(
    readonly text: string,
    private readonly spec: string,
    private readonly label = "",
  ) {}

  get isAtEnd(): boolean {
    return this.at >= this.text.length;
  }

  sees(token: string): boolean {
    return this.text.startsWith(token, this.at);
  }

  take(token: string): boolean {
    const isThere = this.sees(token);
    if (isThere) this.at += token.length;
    return isThere;
  }

  /** Takes what a sticky pattern matches here. */
  match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text) ?? undefined;
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  expect(token: string, wanted = quote(token)): void {
    if (!this.take(token)) this.expected(wanted);
  }

  expected(wanted: string): never {
    const found = /^([\w-]{1,20}|.)/su.exec(this.text.slice(this.at, this.at + 20))?.[0];
    return this.error(`expected ${wanted}, found ${found === undefined ? "the end of the text" : quote(found)}`);
  }

  error(reason: string, at = this.at, rule?: "limit"): never {
    throw new TextError(this.text, at, reason, this.spec, rule, this.label);
  }
}
