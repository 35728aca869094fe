import {
  check,
  createCodec,
  decode,
  decodeStream,
  defineProfile,
  encode,
  parse,
  type Rule,
  rules,
  Tag,
} from "cbor-profiles";
import { compile } from "cbor-profiles/cddl";
import { checkCose, integerNumericDate } from "cbor-profiles/cose";
import { fromEdn, toEdn } from "cbor-profiles/edn";
import { dateString, uri, uuid } from "cbor-profiles/tags";

class Point {
  constructor(readonly x: number) {}
}

const noFloats: Rule = { id: "no-floats", float: (value) => `${value} is a float` };
const claims = defineProfile({
  name: "claims",
  extends: "cde",
  rules: [noFloats, rules.nfc],
  without: ["enclosed-dcbor"],
  encoding: { nan: "canonical" },
});
const short = defineProfile({
  name: "short",
  rules: [{ id: "short", text: (text) => (text.length > 9 ? "too long" : undefined) }, integerNumericDate],
});
const bytes: Uint8Array = encode({ a: 1 }, { profile: claims });
const tags = [
  dateString,
  uri,
  uuid,
  { tag: 9, type: Point, encode: (point: Point) => point.x, decode: (x: number) => new Point(x) },
];

export const uses = [
  decode<{ a: number }>(bytes, { profile: "preferred-plus", maps: "map", tags }).a,
  createCodec({ profile: "dcbor", tags }).decodeFirst(bytes)[1].length,
  decodeStream([bytes]).next(),
  parse(bytes).get("a")?.bytes,
  defineProfile({ name: "longer", extends: short, without: ["short"] }),
  check(bytes, { profile: short }).violations[0].rule === "short",
  checkCose(fromEdn(toEdn(bytes)), { type: "key" }).violations[0].layer,
  compile("a = int").validate(bytes, { profile: "cde" }).ok,
];

// @ts-expect-error a profile name
encode(1, { profile: "dcbr" });
// @ts-expect-error an option's name
decode(bytes, { exat: true });
// @ts-expect-error an option's value
decode(bytes, { maps: "Map" });
// @ts-expect-error text for bytes
decode("a0");
// @ts-expect-error a rule id to drop
defineProfile({ name: "x", extends: "cde", without: ["sorted-key"] });
// @ts-expect-error an encoding choice
defineProfile({ name: "x", encoding: { keys: "sorted" } });
// @ts-expect-error a rule id to look up
rules["sorted-key"];
// @ts-expect-error a rule id in a violation
check(bytes, { profile: "cde" }).violations[0].rule === "sorted-key";
// @ts-expect-error a COSE type
checkCose(bytes, { type: "sign0" });

// A tag's type has a number only where one is expected.
let anyTag = new Tag(1, "a");
anyTag = new Tag(2, anyTag.value);
const numbered: number | { readonly tag: 552; readonly value: number } = new Tag(552, 1);
export const content: number = numbered instanceof Tag ? numbered.value : 0;
// @ts-expect-error a tag's number
export const misnumbered: typeof numbered = new Tag(553, 1);
