import { CborError } from "@cbor-profiles/cbor";
import { TextError } from "@cbor-profiles/edn";
import { InputError } from "@cbor-profiles/input";

export const DONE = 0;
export const VIOLATIONS = 1;
export const WRONG_CALL = 2;

/** A usage error, or a file or stream that cannot be read or written. */
export class CallError extends Error {}

const SYSTEM_ERRORS: Record<string, string> = {
  ENOENT: "no such file or directory",
  ENOTDIR: "no such file or directory",
  EISDIR: "this is a directory, not a file",
  EACCES: "permission denied",
  ENOSPC: "the disk is full",
};

/** Turns a system error into a `CallError` that names the file. Any other error is returned unchanged. */
export function fileError(path: string, error: unknown): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  return typeof code === "string" ? new CallError(`${path}: ${SYSTEM_ERRORS[code] ?? message}`) : error;
}

export function isExpectedError(error: unknown): boolean {
  return [CallError, InputError, TextError, CborError].some((kind) => error instanceof kind);
}

/** Returns the exit status for an expected error. Any other error is a bug, and is rethrown with its stack. */
export function statusOf(error: unknown): number {
  if (!isExpectedError(error)) throw error;
  return error instanceof CborError && !(error instanceof TextError) ? VIOLATIONS : WRONG_CALL;
}
