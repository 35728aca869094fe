/** Holds a listing of the exports against that of a release. */
import ts from "typescript";

/** By entry, export and member, the type in a listing. Classes and interfaces have none of their own. */
function typesIn(listing: string): Map<string, string | undefined> {
  const types = new Map<string, string | undefined>();
  let [entry, owner] = ["", ""];
  for (const line of listing.split("\n").filter(Boolean)) {
    const [, name, type] = /^(.*?)(?:(?::| =| new) (.*))?$/.exec(line) as RegExpExecArray;
    if (line.startsWith("#")) entry = line.slice(2);
    else if (line.startsWith("  new ")) types.set(`${entry}: ${owner}, new`, `{ new ${type} }`);
    else if (line.startsWith(" ")) types.set(`${entry}: ${owner}, ${name.trim()}`, type);
    else {
      owner = name;
      types.set(`${entry}: ${name}`, type);
    }
  }
  return types;
}

function parsed(type: string): ts.Node {
  const file = ts.createSourceFile("type.ts", `type T = ${type};`, ts.ScriptTarget.Latest, true);
  return (file.statements[0] as ts.TypeAliasDeclaration).type;
}

function partsOf(node: ts.Node): ts.Node[] {
  const parts: ts.Node[] = [];
  node.forEachChild((part) => void parts.push(part));
  return parts;
}

/** Changes of type that were made on purpose. `test/consumer` has programs that compile on both sides of them. */
const REFINED: Record<string, string[]> = {
  // So that results suit WebCrypto and `Blob`.
  "Uint8Array<ArrayBufferLike>": ["Uint8Array<ArrayBuffer>"],
  // So that a codec which is written in place can use its parameter.
  "TagCodec<unknown, unknown>": ["AnyTagCodec"],
  // A union with the released type, for classes with a private constructor.
  "(abstract new (...parameters: never[]) => Value)": ["ClassOf<Value>"],
  // A tag can carry its number in its type, and by default does not.
  "{ new <Content = unknown>(tag: Integer, value: Content): Tag<Content> }": [
    "{ new <Content = unknown, TagNumber extends Integer = Integer>(tag: NotAny<TagNumber>, value: Content): Tag<Content, TagNumber> }",
  ],
  "Tag<CborValue>": ["Tag<CborValue, Integer>"],
  Integer: ["TagNumber"],
  // The same result with one more member.
  "CheckResult<string>": ["ValidateResult"],
};

/** Whether a type is the released one, but for more choices in a union, more members, or more overloads. */
function covers(now: ts.Node, released: ts.Node): boolean {
  const [parts, releasedParts] = [partsOf(now), partsOf(released)];
  if (REFINED[released.getText()]?.includes(now.getText()) && !ts.isParameter(released.parent)) return true;
  if (ts.isTypeLiteralNode(now) && ts.isFunctionTypeNode(released))
    return parts.some((overload) => coversEach(partsOf(overload), releasedParts));
  const mayGrow = ts.isUnionTypeNode(now) || (ts.isTypeLiteralNode(now) && now.kind === released.kind);
  if (mayGrow) {
    const wanted = now.kind === released.kind ? releasedParts : [released];
    return wanted.every((old) => parts.some((part) => covers(part, old)));
  }
  if (now.kind !== released.kind) return false;
  return parts.length === 0 ? now.getText() === released.getText() : coversEach(parts, releasedParts);
}

function coversEach(parts: ts.Node[], releasedParts: ts.Node[]): boolean {
  return parts.length === releasedParts.length && parts.every((part, index) => covers(part, releasedParts[index]));
}

/** What the release offered and the listing lacks or has changed, and members that a released type now demands. */
export function brokenPromises(releasedListing: string, listing: string): string[] {
  const [released, current] = [typesIn(releasedListing), typesIn(listing)];
  const broken: string[] = [];
  for (const [name, type] of released) {
    const now = current.get(name);
    if (!current.has(name)) broken.push(`${name} is gone`);
    else if (type !== undefined && !covers(parsed(now as string), parsed(type))) broken.push(`${name} has changed`);
  }
  for (const name of current.keys()) {
    const [owner] = name.split(",");
    const isInput = /(Options|Definition|Codec|Rule|Choices)$/.test(owner) && !owner.endsWith(" Codec");
    if (isInput && released.has(owner) && !released.has(name) && !name.endsWith("?"))
      broken.push(`${name} is demanded`);
  }
  return broken;
}
