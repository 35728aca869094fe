import { STABLE } from "./stable-characters.js";
import { requireStackReserve } from "./stack-reserve.js";

const LONGEST_MARK_RUN = 1024;

export function tooManyMarks(): string {
  return `a run of more than ${LONGEST_MARK_RUN} combining marks is too costly to normalize`;
}

const MARK = /\p{M}/u;

/** Text in Unicode Normalization Form C. `normalize` is quadratic in a run of combining marks, so a long run gives `undefined`. */
export function toNfc(text: string): string | undefined {
  const run = longestUnstableRun(text);
  if (run === 0) return text;
  return run > LONGEST_MARK_RUN && hasLongMarkRun(text) ? undefined : text.normalize();
}

function longestUnstableRun(text: string): number {
  let longest = 0;
  for (let index = 0, run = 0; index < text.length; index++) {
    const point = text.codePointAt(index) as number;
    if (point > 0xffff) index++;
    run = point < STABLE.length && STABLE[point] === 1 ? 0 : run + 1;
    if (run > longest) longest = run;
  }
  return longest;
}

function hasLongMarkRun(text: string): boolean {
  requireStackReserve();
  let run = 0;
  for (const character of text) {
    run = MARK.test(character) ? run + 1 : 0;
    if (run > LONGEST_MARK_RUN) return true;
  }
  return false;
}
