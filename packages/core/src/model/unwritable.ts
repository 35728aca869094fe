import { brand } from "./brand.js";

/** What a codec can give the encoder for a value that has no form. The encoder refuses it, since it knows the place. */
export class Unwritable {
  constructor(readonly reason: string) {}
}
brand(Unwritable, "Unwritable");
