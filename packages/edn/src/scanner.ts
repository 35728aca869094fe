import { quote } from "@cbor-profiles/core";
import { TextError } from "./text-error.js";

/** Characters that come along with pasted text and are hard to spot, so errors name them. */
const LOOKALIKES: readonly [RegExp, string][] = [
  [/[\u00a0\u2007\u202f]/, "a no-break space"],
  [/[\u200b-\u200d\u2060\ufeff]/, "an invisible character"],
  [/[\u1680\u2000-\u200a\u205f\u3000]/, "a typographic space"],
  [/\u00ad/, "a soft hyphen"],
  [/[\u2010-\u2015\u2212]/, "a typographic dash"],
  [/[\u2018-\u201f]/, "a typographic quotation mark"],
];

function described(found: string): string {
  const name = LOOKALIKES.find(([pattern]) => pattern.test(found))?.[1];
  return name ? `${name} (U+${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")})` : quote(found);
}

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

  expect(token: string, wanted: string = quote(token)): void {
    if (!this.take(token)) this.expected(wanted);
  }

  expected(wanted: string): never {
    const found = /^([\w-]{1,20}|.)/su.exec(this.text.slice(this.at, this.at + 20))?.[0];
    return this.error(`expected ${wanted}, found ${found === undefined ? "the end of the text" : described(found)}`);
  }

  error(reason: string, at: number = this.at, rule?: "limit"): never {
    throw new TextError(this.text, at, reason, this.spec, rule, this.label);
  }
}
