/** Turns CDDL names into TypeScript names. */

/** What the generated module itself uses, and the globals that a program which imports it must still be able to reach. */
const TAKEN =
  `KeyedMap Simple Tag Array ArrayBuffer ArrayBufferView BigInt Boolean DataView Date Error Function Iterable JSON
  Map Math Number Object Partial Promise Proxy Readonly Record RegExp Required Set String Symbol Uint8Array`.split(
    /\s+/,
  );

const RESERVED = new Set(
  `await break case catch class const continue debugger default delete do else enum export extends false finally for function
  if implements import in instanceof interface let new null package private protected public readonly return static super
  switch this throw true try typeof var void while with yield infer keyof unique`.split(/\s+/),
);

/** `header_map` becomes `HeaderMap`, and `COSE_Sign1` stays. */
function pascalCase(name: string): string {
  const words = name.split(/^[A-Z]/.test(name) ? /[^\w]+/ : /[^a-z\d]+/i);
  const joined = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
  return /^[A-Z]/.test(joined) ? joined : `T${joined}`;
}

/**
 * Names that are already in PascalCase are assigned first. A name that is taken gets a suffix such as `Type`, and then
 * a number.
 */
export function typeNamesFor(names: readonly string[], taken: Iterable<string> = []): Map<string, string> {
  const used = new Set([...TAKEN, ...taken]);
  const chosen = new Map<string, string>();
  const isRight = (name: string): boolean => pascalCase(name) === name;
  for (const name of [...names.filter(isRight), ...names.filter((one) => !isRight(one))]) {
    const stem = pascalCase(name);
    const word = name.startsWith("$$") ? "Extension" : name.startsWith("$") ? "Choice" : "Type";
    let candidate = used.has(stem) ? stem + word : stem;
    for (let number = 2; used.has(candidate); number++) candidate = stem + word + number;
    used.add(candidate);
    chosen.set(name, candidate);
  }
  return chosen;
}

export function labelFor(name: string): string | undefined {
  const label = name.replace(/[^\w$]+(.?)/g, (_, letter: string) => letter.toUpperCase());
  if (!/^[a-z_$]/i.test(label)) return undefined;
  return RESERVED.has(label) ? `${label}_` : label;
}

export function propertyFor(key: string | bigint): string {
  if (typeof key === "bigint") return key < 0n ? `[${key}]` : `${key}`;
  return /^[a-z_$][\w$]*$/i.test(key) ? key : textLiteral(key);
}

export function textLiteral(text: string): string {
  return JSON.stringify(text).replace(
    /[\u007f-\u009f\u2028\u2029]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
