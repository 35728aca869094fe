/** The words of V8, SpiderMonkey and JavaScriptCore. They share no error type for this. The last is ours, from a nested read. */
const ENGINE_LIMIT =
  /^(maximum (call|bigint)|too much rec|invalid .*(string|array) length|(map|set) maximum|array buffer alloc|cannot create a string)|this engine/i;

export const PAST_THE_ENGINE = "too deep or too large for this engine";

/** Says which of the engine's limits an error reports. Any other error is a caller's own, and is thrown on. */
export function engineLimit(error: unknown): string {
  const message = `${(error as Error | undefined)?.message}`;
  if (!ENGINE_LIMIT.test(message)) throw error;
  return `${PAST_THE_ENGINE} (${message})`;
}
