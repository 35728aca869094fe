import { concat, counted, isUtf8 } from "@cbor-profiles/core";
import { Inflate, Z_BUF_ERROR, type ZStream } from "pako";
import { InputError, isWellFormed } from "../forms/reading.js";

/** A few kilobytes can inflate to gigabytes. This limit applies to all the layers of one input together. */
const MOST_INFLATED_MIB = 32;
const MOST_LAYERS = 8;
/** A header, the shortest block and a checksum. */
const SHORTEST_ZLIB = 8;
const DEFLATE = 8;

export type Compression = "gzip" | "zlib";

/** The compression format that the first bytes indicate, if any. */
export function compressionOf(bytes: Uint8Array): Compression | undefined {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return "gzip";
  const isZlib = (bytes[0] & 0x8f) === DEFLATE && (256 * bytes[0] + bytes[1]) % 31 === 0 && (bytes[1] & 0x20) === 0;
  return isZlib ? "zlib" : undefined;
}

/** The budget of one input: how many more wrappers may be removed, and how many more bytes inflated. */
export class Budget {
  private bytesLeft = MOST_INFLATED_MIB * 2 ** 20;
  private layersLeft = MOST_LAYERS;

  takeLayer(): void {
    if (this.layersLeft-- === 0) throw new InputError(`this input has more than ${MOST_LAYERS} wrappers around it`);
  }

  /** The content of compressed bytes. Gives `undefined` for others, and for CBOR that only begins as zlib does. */
  inflate(bytes: Uint8Array, sequence = false): { layer: Compression; content: Uint8Array } | undefined {
    const layer = compressionOf(bytes);
    if (layer === undefined) return undefined;
    const content = this.contentOf(bytes, layer);
    if (typeof content !== "string") return { layer, content };
    // The common first byte of zlib, 0x78, also begins a CBOR text string, but then UTF-8 follows it.
    const isLikelyZlib = bytes[0] === 0x78 && bytes.length >= SHORTEST_ZLIB && !isUtf8(bytes.subarray(2, 2 + bytes[1]));
    if (layer === "zlib" && (!isLikelyZlib || isWellFormed(bytes, sequence))) return undefined;
    throw new InputError(`this ${layer} data is damaged: ${content}`);
  }

  /** Returns the inflated bytes, or a message that says why they cannot be inflated. */
  contentOf(bytes: Uint8Array, layer: Compression): Uint8Array | string {
    const inflater = new Inflate();
    const chunks: Uint8Array[] = [];
    let stream: ZStream | undefined;
    inflater.onStart = (started) => {
      stream = started;
    };
    inflater.onData = (chunk) => {
      this.bytesLeft -= chunk.length;
      if (this.bytesLeft < 0)
        throw new InputError(
          `this ${layer} data inflates past the limit of ${MOST_INFLATED_MIB} MiB; unpack it yourself, and pipe it in`,
        );
      chunks.push(chunk);
    };
    if (!inflater.push(bytes, true)) {
      if (inflater.err === Z_BUF_ERROR) return "it is cut off";
      return inflater.msg.endsWith("data check") ? "its checksum does not match" : inflater.msg;
    }
    const rest = bytes.subarray(bytes.length - (stream?.avail_in ?? 0));
    // Tapes and some tools pad gzip with zeros.
    if (rest.some((byte) => byte !== 0 || layer === "zlib"))
      return `it is followed by ${counted(rest.length, "other byte")}`;
    this.takeLayer();
    return concat(chunks);
  }
}
