/** Either alphabet, with or without padding. Gives `undefined` unless the text is exactly the encoding of some bytes. */
export function fromBase64(text: string): Uint8Array | undefined {
  const classic = text.replaceAll("-", "+").replaceAll("_", "/");
  if (/[^A-Za-z\d+/=]/.test(classic)) return undefined;
  try {
    const binary = atob(classic);
    // `atob` drops stray bits in the last digit.
    if (!btoa(binary).startsWith(classic)) return undefined;
    const bytes = new Uint8Array(binary.length);
    for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
    return bytes;
  } catch {
    return undefined;
  }
}

/** Classic base64 is padded; base64url is not. */
export function toBase64(bytes: Uint8Array, alphabet: "base64" | "base64url"): string {
  let binary = "";
  for (let at = 0; at < bytes.length; at += 8192)
    binary += String.fromCharCode.apply(null, bytes.subarray(at, at + 8192) as never);
  const classic = btoa(binary);
  return alphabet === "base64" ? classic : classic.replaceAll("=", "").replaceAll("+", "-").replaceAll("/", "_");
}
