import { brand, fromHex, Tag, toHex, wrongArgument } from "@cbor-profiles/core";
import type { TagCodec } from "../codecs/tag-codec.js";

const UUID = 37;

/** A universally unique identifier. */
export class Uuid {
  /** Lower-case hex in groups of 8, 4, 4, 4 and 12. */
  readonly text: string;

  constructor(text: string) {
    const isUuid = typeof text === "string" && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);
    this.text = isUuid ? text.toLowerCase() : wrongArgument("a Uuid", "hex in groups of 8-4-4-4-12", text);
  }

  /** Lower-case hex in groups of 8, 4, 4, 4 and 12. */
  toString(): string {
    return this.text;
  }
}
brand(Uuid, "Uuid");

/** Tag 37 as a `Uuid`. */
export const uuid: TagCodec<Uuid> = Object.freeze({
  tag: UUID,
  type: Uuid,
  encode: ({ text }: Uuid) => fromHex(text.replaceAll("-", "")),
  decode: (content: unknown) =>
    content instanceof Uint8Array && content.length === 16
      ? new Uuid(toHex(content).replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-"))
      : new Tag(UUID, content),
});
