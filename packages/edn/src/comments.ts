const BLANK = /[ \t\r\n]*/y;

/**
 * Where the blank space and comments that start at `from` end. A comment that is never closed is not passed, so the
 * caller finds its "/".
 */
export function spaceEnd(text: string, from: number): number {
  for (let at = from; ; ) {
    BLANK.lastIndex = at;
    BLANK.test(text);
    at = BLANK.lastIndex;
    if (text[at] === "#" || text.startsWith("//", at)) {
      at = text.indexOf("\n", at) + 1 || text.length;
    } else if (text[at] === "/") {
      const closer = text[at + 1] === "*" ? "*/" : "/";
      const close = text.indexOf(closer, at + closer.length);
      if (close < 0) return at;
      at = close + closer.length;
    } else return at;
  }
}
