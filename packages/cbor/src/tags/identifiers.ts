import { brand, fromHex, Tag, toHex, wrongArgument } from "@cbor-profiles/core";
import type { TagCodec } from "../options.js";

const URI = 32;
const UUID = 37;

/** A `URL` normalizes what it parses. This one remembers the text, so that it is written as it came until it is changed. */
class ReceivedUrl extends URL {
  readonly #text: string;
  readonly #href: string;

  constructor(text: string) {
    super(text);
    this.#text = text;
    this.#href = this.href;
  }

  static textOf(url: URL): string {
    return url instanceof ReceivedUrl && url.href === url.#href ? url.#text : url.href;
  }
}

/** Tag 32 as a `URL`. A relative reference stays a `Tag`. */
export const uri: TagCodec = Object.freeze({
  tag: URI,
  type: URL,
  encode: ReceivedUrl.textOf,
  decode: (content: unknown) =>
    typeof content === "string" && URL.canParse(content) ? new ReceivedUrl(content) : new Tag(URI, content),
});

/** A universally unique identifier. */
export class Uuid {
  static {
    brand(Uuid, "Uuid");
  }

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
