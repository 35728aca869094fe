import { Tag } from "@cbor-profiles/core";

interface TypedArrayType {
  readonly name: string;
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer): ArrayBufferView;
}

/** RFC 8746 §2.1: each type's big-endian tag. Where elements have several bytes, this bit makes it little-endian. */
const LITTLE_ENDIAN = 4;
const TYPES: readonly [number, TypedArrayType][] = [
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
  return littleEndian === IS_HOST_LITTLE_ENDIAN ? bytes.slice() : bytes.map((_, index) => bytes[index ^ (size - 1)]);
}

export function typedArrayDecoders(): [number, (content: unknown) => unknown][] {
  return TYPES.flatMap(([bigEndianTag, Type]) => {
    const size = Type.BYTES_PER_ELEMENT;
    return (size > 1 ? [bigEndianTag, bigEndianTag | LITTLE_ENDIAN] : [bigEndianTag]).map(
      (tag): [number, (content: unknown) => unknown] => [
        tag,
        (content) =>
          content instanceof Uint8Array && content.length % size === 0
            ? new Type(reorder(content, size, tag !== bigEndianTag).buffer)
            : new Tag(tag, content),
      ],
    );
  });
}

/** Little-endian on every platform. A `Uint8Array` is a plain byte string, and gets no tag. */
export function typedArrayTag(view: ArrayBufferView, kind: string): Tag | undefined {
  const [tag, Type] = TYPES.find(([, type]) => type.name === kind) ?? TYPES[0];
  if (Type === Uint8Array) return undefined;
  const size = Type.BYTES_PER_ELEMENT;
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  return new Tag(size > 1 ? tag | LITTLE_ENDIAN : tag, reorder(bytes, size, true));
}
