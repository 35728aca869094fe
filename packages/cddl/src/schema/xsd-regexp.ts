import { isEngineLimit, quote, requireStackReserve } from "@cbor-profiles/core";
import { RE2JS } from "re2js";
import { type CharacterSet, complement, escapeSet, propertySet, union } from "./character-sets.js";
import type { Definitions } from "./definitions.js";
import { schemaError, type Type } from "./syntax.js";

const patterns = new WeakMap<Type, RE2JS>();
const CONTROLS: Record<string, string> = { n: "\n", r: "\r", t: "\t" };

/** The matcher for the controller of `.regexp`. It takes time linear in the text, and must match all of it. */
export function patternOf(written: Type, definitions: Definitions): RE2JS {
  const controller = definitions.resolve(written);
  let pattern = patterns.get(controller);
  if (pattern) return pattern;
  if (controller.kind !== "constant" || typeof controller.value !== "string")
    throw schemaError(written.span, ".regexp takes one text string");
  requireStackReserve();
  try {
    pattern = RE2JS.compile(definitions.isLenient ? controller.value : new Translator(controller.value).translate());
  } catch (error) {
    if (isEngineLimit(error)) throw error;
    // RE2's message quotes the translated pattern, which the author never wrote, so that part is removed.
    const reason = (error as Error).message
      .replace(/^error parsing regexp: |: `[\s\S]*/g, "")
      .replace(
        "invalid repeat count",
        "$&: counts must ascend, and come to at most 1000 when nested ones are multiplied",
      );
    throw schemaError(controller.span, `in the regular expression ${quote(controller.value)}: ${reason}`);
  }
  patterns.set(controller, pattern);
  return pattern;
}

/** The first `^` or `$` that stands where other dialects would read an anchor. */
export function anchorIn(source: string): string | undefined {
  const translator = new Translator(source);
  try {
    translator.translate();
  } catch {
    // A pattern that cannot be read is reported as such, once its rule is reached.
  }
  return translator.anchor;
}

/**
 * Translates XSD to RE2. Characters and classes become code points, so that none has a meaning which only RE2 gives it.
 */
class Translator {
  private readonly characters: string[];
  private at = 0;
  anchor: string | undefined;

  constructor(source: string) {
    this.characters = [...source];
  }

  translate(): string {
    let translation = "";
    let canRepeat = false;
    while (this.at < this.characters.length) {
      const character = this.next();
      if (character === "^" || character === "$") this.anchor ??= character;
      const isQuantifier = "?*+{".includes(character);
      if (isQuantifier && !canRepeat) throw new Error(`"${character}" has nothing to repeat`);
      if (character === "{") translation += `{${this.braced(/^\d+(,\d*)?$/)}}`;
      else if (isQuantifier || character === "|" || character === ")") translation += character;
      else if (character === "(") translation += "(?:";
      else if (character === ".") translation += "[^\\n\\r]";
      else if (character === "]") throw new Error('"]" must be escaped');
      else translation += written(character === "[" ? this.characterClass() : this.member(character));
      canRepeat = !isQuantifier && character !== "(" && character !== "|";
    }
    return translation;
  }

  private next(): string {
    if (this.at >= this.characters.length) throw new Error("it ends too early");
    return this.characters[this.at++];
  }

  private braced(allowed: RegExp): string {
    let content = "";
    for (let character = this.next(); character !== "}"; character = this.next()) content += character;
    if (!allowed.test(content)) throw new Error(`{${content}} is not understood`);
    return content;
  }

  /** One character, or what an escape stands for. */
  private member(character: string): CharacterSet {
    if (character !== "\\") return single(character);
    const letter = this.next();
    if (letter === "p" || letter === "P") {
      const name = this.next() === "{" ? this.braced(/^[\w-]+$/) : "";
      const set = propertySet(name);
      if (set === undefined) throw new Error(`\\${letter}{${name}} is no supported category or block`);
      return letter === "p" ? set : complement(set);
    }
    const set =
      escapeSet(letter) ??
      (letter in CONTROLS || /[^\w\s]/.test(letter) ? single(CONTROLS[letter] ?? letter) : undefined);
    if (set === undefined) throw new Error(`\\${letter} is no escape in XSD`);
    return set;
  }

  private characterClass(): CharacterSet {
    const { characters } = this;
    const isNegated = characters[this.at] === "^" && Boolean(this.next());
    const members: CharacterSet[] = [];
    let excluded: CharacterSet = [];
    for (let character = this.next(); character !== "]"; character = this.next()) {
      if (character === "-" && characters[this.at] === "[") {
        this.at++;
        excluded = this.characterClass();
        if (characters[this.at] !== "]") throw new Error("a subtraction must end its class");
        continue;
      }
      let member = this.member(character);
      if (characters[this.at] === "-" && !"[]".includes(characters[this.at + 1]) && isSingle(member)) {
        this.at++;
        const last = this.member(this.next());
        if (!isSingle(last) || last[0][0] < member[0][0])
          throw new Error("a range must run from one character up to another");
        member = [[member[0][0], last[0][0]]];
      }
      members.push(member);
    }
    if (members.length === 0) throw new Error("a class cannot be empty");
    const included = union(...members);
    return complement(union(isNegated ? included : complement(included), excluded));
  }
}

function single(character: string): CharacterSet {
  const point = character.codePointAt(0) as number;
  return [[point, point]];
}

function isSingle(set: CharacterSet): boolean {
  return set.length === 1 && set[0][0] === set[0][1];
}

function written(set: CharacterSet): string {
  const ranges = set.map(([first, last]) => `\\x{${first.toString(16)}}-\\x{${last.toString(16)}}`);
  return set.length > 0 ? `[${ranges.join("")}]` : "[^\\x{0}-\\x{10ffff}]";
}
