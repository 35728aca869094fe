import type { Unwrapped } from "../forms/reading.js";
import type { Allowance } from "./compression.js";
import { unwrapPem } from "./pem.js";
import { unwrapCovidPass, unwrapEngagement, unwrapHealthCertificate } from "./qr-texts.js";
import { unwrapUniformResource } from "./uniform-resource.js";
import { unwrapDataUri } from "./urls.js";

/** Removes a wrapper that the text's prefix identifies. @throws InputError if that wrapper is damaged. */
export function unwrapMarked(pasted: string, budget: Allowance): Unwrapped | undefined {
  const text = pasted.trim();
  return (
    unwrapHealthCertificate(text, budget) ??
    unwrapCovidPass(text) ??
    unwrapUniformResource(text) ??
    unwrapEngagement(text) ??
    unwrapDataUri(text) ??
    unwrapPem(text)
  );
}
