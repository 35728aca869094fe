import { Tag } from "@cbor-profiles/core";

interface TypedArrayType {
  readonly name: string;
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer): ArrayBufferView;
}

/** RFC 8746 §2.1: each type by its big-endian tag. Where elements have several bytes, this bit makes it little-endian. */
const LITTLE_ENDIAN = 4;
const TYPES: readonly TypedArrayType[] = [
  Uint8Array,
  Uint16Array,
  Uint32Array,
  BigUint64Array,
  Uint8ClampedArray,
  Int8Array,
  Int16Array,
  Int32Array,
  BigInt64Array,
  Float32Array,
  Float64Array,
];
const TAGS = [64, 65, 66, 67, 68, 72, 73, 74, 75, 81, 82];

const IS_HOST_LITTLE_ENDIAN = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** A copy, with the bytes of each element reversed if the two orders differ. */
function reorder(bytes: Uint8Array, size: number, littleEndian: boolean): Uint8Array<ArrayBuffer> {
  return littleEndian === IS_HOST_LITTLE_ENDIAN ? bytes.slice() : bytes.map((_, index) => bytes[index ^ (size - 1)]);
}

export function addTypedArrayDecoders(decoders: Map<unknown, (content: unknown) => unknown>): void {
  TYPES.forEach((Type, index) => {
    const size = Type.BYTES_PER_ELEMENT;
    for (const tag of [TAGS[index], littleEndianTag(index)]) {
      decoders.set(tag, (content) =>
        content instanceof Uint8Array && content.length % size === 0
          ? new Type(reorder(content, size, tag !== TAGS[index]).buffer)
          : new Tag(tag, content),
      );
    }
  });
}

function littleEndianTag(index: number): number {
  return TAGS[index] | (TYPES[index].BYTES_PER_ELEMENT > 1 ? LITTLE_ENDIAN : 0);
}

/** Little-endian on every platform. A `Uint8Array`, the first type, is a plain byte string and gets no tag. */
export function typedArrayTag(view: ArrayBufferView, kind: string): Tag | undefined {
  const index = TYPES.findIndex((type) => type.name === kind);
  if (index < 1) return undefined;
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  return new Tag(littleEndianTag(index), reorder(bytes, TYPES[index].BYTES_PER_ELEMENT, true));
}
