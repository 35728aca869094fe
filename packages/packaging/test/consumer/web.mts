import {
  type CborValue,
  compare,
  createCodec,
  decode,
  decodeFirst,
  Encoded,
  encode,
  encodeStream,
  parse,
  type Tag,
  type TagCodec,
} from "cbor-profiles";
import { thumbprint } from "cbor-profiles/cose";
import { dateString, EmbeddedCbor, uuid } from "cbor-profiles/tags";

declare const input: Uint8Array;
const root = parse(input);

// Every call's bytes suit the platform's types.
export const sources: (BufferSource | undefined)[] = [
  root.bytes,
  root.get(0)?.payload,
  decodeFirst(input)[1],
  compare(input)[0].converted,
  new Encoded(input).bytes,
  EmbeddedCbor.from(1).bytes,
  await thumbprint(input),
];
await crypto.subtle.digest("SHA-256", parse(encode(1)).bytes);
for await (const chunk of encodeStream([1])) new Blob([chunk]);

class Point {
  x = 0;
}
class Secret {
  private constructor(readonly code: string) {}
}

encode(1, { tags: [{ tag: 9000, type: Point, encode: (p) => p.x }] });
decode<number>(input, { tags: [{ tag: 9000, type: Point, encode: (p) => p.x }] });
createCodec({
  profile: "cde",
  tags: [uuid, { tag: 9000, type: Point, encode: (p) => p.x }, { tag: 9001, type: Secret, encode: (s) => s.code }],
});
export const secret: TagCodec<Secret> = { tag: 9001, type: Secret, encode: (s) => s.code };
// @ts-expect-error the parameter is a Point
encode(1, { tags: [{ tag: 9000, type: Point, encode: (p) => p.y }] });
// @ts-expect-error the parameter is a Secret
createCodec({ tags: [uuid, { tag: 9001, type: Secret, encode: (s) => s.x }] });

// What compiled against the first release.
const mixed = [dateString, uuid];
const listed: readonly TagCodec[] = mixed;
for (const tags of [mixed, listed, undefined]) createCodec({ tags }).encode(1, { tags });
export const options: Parameters<typeof encode>[1] = { profile: "cde" };
export const encoder: (value: unknown) => Uint8Array = encode;
export const matching = listed.filter(({ type }) => type && input instanceof type);

const value = decode<CborValue>(input);
export const inner: CborValue = Array.isArray(value) ? value[0] : (value as Tag<CborValue>).value;
// @ts-expect-error no function is decoded
export const wrong: CborValue = () => 1;
