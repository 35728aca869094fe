import { fromBase64 } from "@cbor-profiles/cbor/internal";
import { engineLimit, fromHex, requireStackReserve, toUtf8 } from "@cbor-profiles/core";
import { readNumber, readQuoted, Scanner } from "@cbor-profiles/edn/internal";
import {
  type Assignment,
  type Constant,
  type Entry,
  type Form,
  type SchemaFile,
  type SourceSpan,
  SPEC,
  type Type,
} from "./syntax.js";

const NAME = /[A-Za-z@_$](?:[\w@$.-]*[\w@$])?/y;
const UINT = "0x[\\da-f]+|0b[01]+|\\d+";
const OCCURRENCE = new RegExp(`(${UINT})?\\*(${UINT})?|[+?]`, "iy");
const MAJOR = new RegExp(`#(\\d)?(?:\\.(${UINT}))?`, "iy");
/** Unlike in diagnostic notation, a float has digits on both sides of its point, so that `1..2` is a range. */
const DECIMAL = /(-?)(\d+)(\.\d+)?(e[+-]?\d+)?/iy;
const MAX_NESTING = 256;

/** The grammar of RFC 9682 appendix A. */
export class SchemaParser extends Scanner {
  private depth = 0;

  constructor(private readonly file: SchemaFile) {
    super(file.text, SPEC, file.name);
  }

  assignments(): Assignment[] {
    const assignments: Assignment[] = [];
    try {
      requireStackReserve();
      this.take("\ufeff");
      for (this.space(); !this.isAtEnd; this.space()) assignments.push(this.assignment());
    } catch (error) {
      this.error(engineLimit(error), this.at, "limit");
    }
    return assignments;
  }

  private space(): void {
    while (this.match(/[ \t\r\n]+|;.*/y));
  }

  /** Consumes a token after optional space. If there is none, the position does not change. */
  private next(pattern: RegExp): string | undefined {
    const before = this.at;
    this.space();
    const found = this.match(pattern)?.[0];
    if (found === undefined) this.at = before;
    return found;
  }

  private spanned(from: number, form: Form): Type {
    return { ...form, span: this.spanFrom(from) };
  }

  private spanFrom(from: number): SourceSpan {
    return { file: this.file, from, to: this.at };
  }

  private name(wanted: string): string {
    return this.match(NAME)?.[0] ?? this.expected(wanted);
  }

  private inAngleBrackets<Item>(item: () => Item): Item[] {
    const items: Item[] = [];
    if (!this.take("<")) return items;
    do {
      this.space();
      items.push(item());
      this.space();
    } while (this.take(","));
    this.expect(">");
    return items;
  }

  private assignment(): Assignment {
    const from = this.at;
    const name = this.name("the name of a rule");
    const span = this.spanFrom(from);
    const parameters = this.inAngleBrackets(() => this.name("the name of a parameter"));
    this.space();
    const operator = (this.match(/\/{0,2}=(?!>)/y)?.[0] ??
      this.expected(`"=" after the rule name ${name}`)) as Assignment["operator"];
    this.space();
    const start = this.at;
    const body = operator === "/=" ? this.type() : this.grouped(start, [[this.entry()]]);
    return { name, parameters, operator, body, span, end: this.at };
  }

  /** A group of one plain entry is just that entry's type. */
  private grouped(from: number, choices: Entry[][]): Type {
    const [[only, second], other] = choices;
    const isSingleType = only && !second && !other && !only.key && only.min === 1 && only.max === 1;
    return isSingleType ? only.value : this.spanned(from, { kind: "group", choices });
  }

  private group(closer: string): Entry[][] {
    const choices: Entry[][] = [[]];
    for (this.space(); !this.take(closer); this.space()) {
      if (this.isAtEnd || /[\])}]/.test(this.text[this.at])) this.expected(`"${closer}"`);
      if (this.take("//")) choices.push([]);
      else {
        choices[choices.length - 1].push(this.entry());
        this.next(/,/y);
      }
    }
    return choices;
  }

  private entry(): Entry {
    const from = this.at;
    const [occurrence, low = "0", high = "Infinity"] = this.match(OCCURRENCE) ?? [];
    const min = occurrence === undefined || occurrence === "+" ? 1 : Number(low);
    const max = occurrence === undefined || occurrence === "?" ? 1 : Number(high);
    if (min > max) this.error(`the occurrence ${occurrence} can never be met`, from);
    this.space();
    const start = this.at;
    const first = this.operation();
    const arrow = this.next(/:|\^|=>/y);
    if (arrow === undefined) return { min, max, value: this.choice(start, first), span: this.spanFrom(from) };
    if (arrow === "^" && !this.next(/=>/y)) this.expected('"=>" after "^"');
    let key = first;
    if (arrow === ":" && first.kind === "name" && first.args.length === 0)
      key = { kind: "constant", value: first.name, span: first.span };
    else if (arrow === ":" && first.kind !== "constant")
      this.error('only a word or a value stands before ":"; use "=>" after a type', start);
    this.space();
    return { min, max, key, cut: arrow !== "=>", value: this.type(), span: this.spanFrom(from) };
  }

  private type(): Type {
    return this.choice(this.at, this.operation());
  }

  private choice(from: number, first: Type): Type {
    const options = [first];
    while (this.next(/\/(?![/=])/y)) {
      this.space();
      options.push(this.operation());
    }
    return options.length === 1 ? first : this.spanned(from, { kind: "choice", options });
  }

  private operation(): Type {
    const from = this.at;
    const left = this.operand();
    const dots = this.next(/\.{1,3}/y);
    if (dots === undefined) return left;
    const operator = dots === "." ? this.name("the name of a control operator") : undefined;
    this.space();
    const right = this.operand();
    if (operator) return this.spanned(from, { kind: "control", operator, target: left, controller: right });
    return this.spanned(from, { kind: "range", low: left, high: right, isInclusive: dots === ".." });
  }

  private operand(): Type {
    if (++this.depth > MAX_NESTING)
      this.error(`types are nested deeper than the limit of ${MAX_NESTING}`, this.at, "limit");
    if (this.depth % 4 === 0) requireStackReserve();
    const type = this.primary();
    this.depth--;
    return type;
  }

  private primary(): Type {
    const from = this.at;
    const value = this.constant();
    if (value !== undefined) return this.spanned(from, { kind: "constant", value });
    if (this.take("(")) return this.grouped(from, this.group(")"));
    const opener = this.match(/[[{~&]/y)?.[0];
    if (opener === "[" || opener === "{") {
      const inner = this.spanned(from, { kind: "group", choices: this.group(opener === "[" ? "]" : "}") });
      return this.spanned(from, { kind: opener === "[" ? "array" : "map", inner });
    }
    if (opener) {
      this.space();
      return this.spanned(from, { kind: opener === "~" ? "unwrap" : "values", inner: this.operand() });
    }
    if (this.sees("#")) return this.spanned(from, this.major());
    const name = this.name("a type");
    return this.spanned(from, { kind: "name", name, args: this.inAngleBrackets(() => this.operation()) });
  }

  private major(): Form {
    const from = this.at;
    const [, digit, number] = this.match(MAJOR) as RegExpExecArray;
    const major = Number(digit);
    if (major > 7 || (number && !digit)) this.error("a major type is 0 to 7", from);
    if (digit === undefined) return { kind: "any" };
    let argument = number ? this.spanned(from, { kind: "constant", value: BigInt(number) }) : undefined;
    if (!argument && major >= 6 && this.sees(".<") && this.take("."))
      [argument] = this.inAngleBrackets(() => this.type());
    if (major !== 6) return { kind: "major", major, argument };
    if (!this.take("(")) return { kind: "tag", argument };
    this.space();
    const content = this.type();
    this.space();
    this.expect(")");
    return { kind: "tag", argument, content };
  }

  private constant(): Constant | undefined {
    const from = this.at;
    if (this.sees('"')) return readQuoted(this, true);
    const prefix = this.match(/(h|b64|)(?=')/iy)?.[0].toLowerCase();
    if (prefix === undefined) return /[\d-]/.test(this.text[from] ?? "") ? readNumber(this, DECIMAL) : undefined;
    const content = readQuoted(this, true);
    if (prefix === "") return toUtf8(content);
    const digits = content.replace(/;.*|\s/g, "");
    const bytes =
      prefix === "b64"
        ? fromBase64(digits)
        : /[^\da-f]/i.test(digits) || digits.length % 2
          ? undefined
          : fromHex(digits);
    return bytes ?? this.error(`this is not whole bytes in ${prefix === "h" ? "hex" : "base64"}`, from);
  }
}
