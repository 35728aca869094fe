import type { LimitReached } from "./rule.js";

const LONGEST_MARK_RUN = 1024;
const MARK_RUN = /\p{M}{1,1025}/gu;

/**
 * Any character outside the common blocks that NFC never changes, moves or joins to a predecessor: Latin, Greek and
 * Cyrillic letters, punctuation, kana, ideographs and Hangul syllables. Text without one is in NFC.
 */
const MAY_CHANGE =
  /[^\0-\u02ff\u0388-\u0482\u2010-\u206f\u3000-\u3029\u3041-\u3096\u30a0-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff01-\uffef]/;

/** Text in Unicode Normalization Form C. `normalize` is quadratic in a run of combining marks, so long runs are refused. */
export function toNfc(text: string): string | LimitReached {
  if (!MAY_CHANGE.test(text)) return text;
  if (text.length > LONGEST_MARK_RUN) {
    for (const [run] of text.matchAll(MARK_RUN)) {
      if (run.length > LONGEST_MARK_RUN && [...run].length > LONGEST_MARK_RUN) {
        return { limit: `a run of more than ${LONGEST_MARK_RUN} combining marks is too costly to normalize` };
      }
    }
  }
  return text.normalize("NFC");
}
