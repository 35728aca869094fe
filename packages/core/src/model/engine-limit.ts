/** How V8, SpiderMonkey, JavaScriptCore, Hermes and QuickJS word their limits, in lower case. They share no error type for this. */
const LIMIT_WORDS = [
  "maximum call stack",
  "too much recursion",
  "stack overflow",
  "string too long",
  "maximum bigint",
  "invalid string length",
  "invalid array length",
  "invalid typed array length",
  "map maximum size",
  "set maximum size",
  "array buffer allocation",
  "cannot allocate a data block",
  "out of memory",
];

export const PAST_THE_ENGINE = "too deep or too large for this engine";

export function isEngineLimit(error: unknown): boolean {
  const { name, message, code } = (error ?? {}) as { name?: unknown; message?: unknown; code?: unknown };
  if (code === "ERR_STRING_TOO_LONG") return true;
  if ((name !== "RangeError" && name !== "InternalError") || typeof message !== "string") return false;
  return LIMIT_WORDS.some((words) => message.toLowerCase().startsWith(words));
}

/** Says which of the engine's limits an error reports. Any other error is a caller's own, and is thrown on. */
export function engineLimit(error: unknown): string {
  if (!isEngineLimit(error)) throw error;
  return `${PAST_THE_ENGINE} (${(error as Error).message})`;
}
