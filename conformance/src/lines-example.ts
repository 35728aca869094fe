/** The other side of `lines.ts`, with this library as the implementation. */
import { createInterface } from "node:readline";
import { CborError, createCodec, type ProfileName } from "@cbor-profiles/cbor";

const codec = createCodec({ profile: process.argv[2] as ProfileName, exact: true });
for await (const line of createInterface({ input: process.stdin })) {
  try {
    console.log(`ok ${Buffer.from(codec.encode(codec.decode(Buffer.from(line, "hex")))).toString("hex")}`);
  } catch (error) {
    if (!(error instanceof CborError)) throw error;
    console.log(`no ${error.rule}`);
  }
}
