import { CborError } from "@cbor-profiles/cbor";
import { TextError } from "@cbor-profiles/edn";
import { InputError } from "@cbor-profiles/input";

export const DONE = 0;
export const VIOLATIONS = 1;
export const WRONG_CALL = 2;

/** A wrong call, or input or output that cannot be reached. */
export class CallError extends Error {}

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: "no such file or directory",
  ENOTDIR: "no such file or directory",
  EISDIR: "this is a directory, not a file",
  EACCES: "permission denied",
  ENOSPC: "the disk is full",
};

/** Names the file in an error of the system. Any other error is passed on. */
export function aboutFile(path: string, error: unknown): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  return typeof code === "string" ? new CallError(`${path}: ${SYSTEM_ERRORS[code] ?? message}`) : error;
}

export function isOurs(error: unknown): boolean {
  return [CallError, InputError, TextError, CborError].some((kind) => error instanceof kind);
}

/** The exit status for an error of ours. Any other is a bug, and is thrown on with its stack. */
export function statusOf(error: unknown): number {
  if (!isOurs(error)) throw error;
  return error instanceof CborError && !(error instanceof TextError) ? VIOLATIONS : WRONG_CALL;
}
