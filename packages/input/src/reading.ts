/** One way to read some input. */
export interface Reading {
  readonly bytes: Uint8Array;
  /** The form, as it is named to people. */
  readonly form: string;
}

/** Input in which no bytes can be found, or bytes in more than one way. */
export class InputError extends Error {
  override readonly name = "InputError";
}

export function cutOff(how: string): InputError {
  return new InputError(`this printout is cut off (${how}); print all the bytes, as with buffer.toString("hex")`);
}
