import type { Allowance } from "./compression.js";
import { unwrapPem } from "./pem.js";
import { unwrapCovidPass, unwrapEngagement, unwrapHealthCertificate } from "./qr-texts.js";
import { unwrapUniformResource } from "./uniform-resource.js";
import { unwrapDataUri } from "./urls.js";
/** What one wrapper holds: CBOR, or something that has yet to be recognized. */
export type Unwrapped =
  | { readonly layer: string; readonly cbor: Uint8Array }
  | { readonly layer: string; readonly content: Uint8Array | string };

/** Takes off a wrapper that text announces by its beginning. @throws InputError where that wrapper is damaged. */
export function unwrapMarked(pasted: string, allowance: Allowance): Unwrapped | undefined {
  const text = pasted.trim();
  return (
    unwrapHealthCertificate(text, allowance) ??
    unwrapCovidPass(text) ??
    unwrapUniformResource(text) ??
    unwrapEngagement(text) ??
    unwrapDataUri(text) ??
    unwrapPem(text)
  );
}
