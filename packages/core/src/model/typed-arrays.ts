import { Tag } from "./tag.js";
import type { TagDecoder, TagEncoder } from "./tag-codec.js";

interface TypedArrayType {
  readonly name: string;
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer): ArrayBufferView;
}

/** RFC 8746 §2.1: each type by its big-endian tag. Where elements have several bytes, this bit makes it little-endian. */
const LITTLE_ENDIAN = 4;
const TYPES: readonly (readonly [bigEndianTag: number, type: TypedArrayType])[] = [
  [64, Uint8Array],
  [65, Uint16Array],
  [66, Uint32Array],
  [67, BigUint64Array],
  [68, Uint8ClampedArray],
  [72, Int8Array],
  [73, Int16Array],
  [74, Int32Array],
  [75, BigInt64Array],
  [81, Float32Array],
  [82, Float64Array],
];

const IS_HOST_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** A copy, with the bytes of each element reversed if the two orders differ. */
function reorder(bytes: Uint8Array, size: number, littleEndian: boolean): Uint8Array<ArrayBuffer> {
  // The `slice` of a `Buffer` would be no copy.
  const copy = new Uint8Array(bytes);
  return littleEndian === IS_HOST_LITTLE_ENDIAN ? copy : copy.map((_, index) => bytes[index ^ (size - 1)]);
}

export function typedArrayDecoders(): TagDecoder[] {
  return TYPES.flatMap(([tag, Type]) => [
    decoderFor(tag, Type, false),
    decoderFor(littleEndian(tag, Type), Type, true),
  ]);
}

function decoderFor(tag: number, Type: TypedArrayType, isLittleEndian: boolean): TagDecoder {
  const size = Type.BYTES_PER_ELEMENT;
  const decode = (content: unknown): unknown =>
    content instanceof Uint8Array && content.length % size === 0
      ? new Type(reorder(content, size, isLittleEndian).buffer)
      : new Tag(tag, content);
  return { tag, decode };
}

function littleEndian(tag: number, Type: TypedArrayType): number {
  return Type.BYTES_PER_ELEMENT > 1 ? tag | LITTLE_ENDIAN : tag;
}

/** Typed arrays are written little-endian on every platform. A `Uint8Array` is a plain byte string and gets no tag. */
export function typedArrayEncoder(kind: string): TagEncoder | undefined {
  const found = TYPES.find(([, type]) => type.name === kind);
  if (found === undefined || kind === "Uint8Array") return undefined;
  const [tag, Type] = found;
  const encode = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array =>
    reorder(new Uint8Array(buffer, byteOffset, byteLength), Type.BYTES_PER_ELEMENT, true);
  return { tag: littleEndian(tag, Type), encode, isContentFinal: true };
}
