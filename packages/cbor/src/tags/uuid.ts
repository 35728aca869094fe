import { brand, fromHex, giveOwnEncoder, isHex, Tag, toHex, wrongArgument } from "@cbor-profiles/core";
import type { TagCodec } from "../codecs/tag-codec.js";

const UUID = 37;
const GROUP_STARTS = [0, 4, 6, 8, 10];

/** A universally unique identifier. */
export class Uuid {
  /** Lower-case hex in groups of 8, 4, 4, 4 and 12. */
  readonly text: string;

  constructor(text: string) {
    const groups = typeof text === "string" ? text.split("-") : [];
    const isUuid = groups.map(({ length }) => length).join("-") === "8-4-4-4-12" && groups.every(isHex);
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
  isContentFinal: true,
  decode: (content: unknown) =>
    content instanceof Uint8Array && content.length === 16
      ? new Uuid(GROUP_STARTS.map((start, index) => toHex(content.subarray(start, GROUP_STARTS[index + 1]))).join("-"))
      : new Tag(UUID, content),
});
giveOwnEncoder(Uuid, uuid);
