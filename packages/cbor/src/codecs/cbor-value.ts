import type { Float, Simple, Tag } from "@cbor-profiles/core";
/** What `decode` gives without tag codecs of your own. Ask for it as `decode<CborValue>(bytes)`. */
export type CborValue =
  | number
  | bigint
  | string
  | boolean
  | null
  | undefined
  | CborValue[]
  | { [key: string]: CborValue }
  | Map<CborValue, CborValue>
  | Set<CborValue>
  | Date
  | Tag<CborValue>
  | Simple
  | Float
  | Uint8Array
  | Uint8ClampedArray
  | Uint16Array
  | Uint32Array
  | BigUint64Array
  | Int8Array
  | Int16Array
  | Int32Array
  | BigInt64Array
  | Float32Array
  | Float64Array;
