import { brand } from "./brand.js";
import { formatViolation, toPath } from "./format.js";
import { type FaultId, isFault, type Path, type Violation } from "./violation.js";

/** Bytes or a value that fall short of a profile. When encoding, `offset` counts in the output. */
export class CborError extends Error implements Violation {
  /** Always "CborError". */
  declare readonly name: "CborError";
  /** The id of the rule that refuses the item, or a `FaultId`. */
  declare readonly rule: FaultId | (string & {});
  /** The first byte of the item at fault. */
  declare readonly offset: number;
  /** The bytes in that item, as far as it could be read. */
  declare readonly length: number;
  /** The way to the item. */
  declare readonly path: Path;
  /** The document and section that say what is right. */
  declare readonly spec: string;
  /** Present where the item lies in a byte string that was opened only because it looks like CBOR. */
  declare readonly guessed?: true;
  /** The name of the profile in force. */
  declare readonly profile: string;
  /** @internal */
  declare readonly bareMessage: string;

  constructor(violation: Violation, profile: string) {
    const { message, ...place } = violation;
    super(`${isFault(place.rule) ? "" : `not ${profile}: `}${formatViolation(violation)}`);
    // Assigning would fail where `Error.prototype` is frozen.
    Object.defineProperty(this, "name", { value: "CborError", enumerable: true, writable: true, configurable: true });
    Object.defineProperty(this, "bareMessage", { value: message });
    Object.assign(this, place, { path: toPath(place.path), profile });
  }
}
brand(CborError, "CborError");
