/** The form's fields that a link can carry. Each is named as its element is. */
export const FIELD_NAMES = [
  "input",
  "profile",
  "other",
  "schema",
  "rule",
  "from",
  "at",
  "type",
  "sequence",
  "embedded",
] as const;

export type Fields = Partial<Record<(typeof FIELD_NAMES)[number], string>>;

export function toFragment(fields: Fields): string {
  return `#${FIELD_NAMES.flatMap((name) => (fields[name] ? `${name}=${encodeURIComponent(fields[name])}` : [])).join("&")}`;
}

/** Not `URLSearchParams`, which would turn the "+" of base64 into a space in a link that someone typed. */
export function fromFragment(fragment: string): Fields {
  const pairs = fragment.slice(1).split(new RegExp(`&(?=(?:${FIELD_NAMES.join("|")})=)`));
  return Object.fromEntries(pairs.map((pair) => [pair.split("=", 1)[0], decoded(pair.slice(pair.indexOf("=") + 1))]));
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
