import { isEngineLimit, Tag } from "@cbor-profiles/core";
import type { TagCodec } from "../codecs/tag-codec.js";

const URI = 32;

/** A `URL` normalizes what it parses. The text is remembered, so that it is written as it came until the URL is changed. */
const received = new WeakMap<URL, { readonly text: string; readonly href: string }>();

function parsed(text: string): URL | undefined {
  let url: URL;
  try {
    url = new URL(text);
  } catch (error) {
    if (isEngineLimit(error)) throw error;
    return undefined;
  }
  received.set(url, { text, href: url.href });
  return url;
}

/** Tag 32 as a `URL`. A relative reference stays a `Tag`. */
export const uri: TagCodec = Object.freeze({
  tag: URI,
  // Looked up late, so that a runtime without `URL` can still import this module.
  get type(): typeof URL {
    return globalThis.URL;
  },
  encode(url: URL): string {
    const original = received.get(url);
    return original?.href === url.href ? original.text : url.href;
  },
  decode: (content: unknown) => (typeof content === "string" && parsed(content)) || new Tag(URI, content),
});
