/** As arguments, these take 32 kB of stack. */
let filler: number[] | undefined;

function ignore(): void {}

/**
 * Throws the engine's own error unless there is stack enough to run a regular expression. V8 compiles one when it is
 * used, and again when it is used often, and aborts the process if the stack ends meanwhile. So the main entry has
 * hardly any, and other code calls this before it runs one.
 */
export function requireStackReserve(): void {
  filler ??= new Array<number>(4096).fill(0);
  ignore.apply(undefined, filler as []);
}
