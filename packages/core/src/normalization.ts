const LONGEST_MARK_RUN = 1024;
export const TOO_MANY_MARKS = `a run of more than ${LONGEST_MARK_RUN} combining marks is too costly to normalize`;

/** The lookbehind keeps the search linear: a run is tried from its first mark only. */
const LONG_MARK_RUN = /(?<!\p{M})\p{M}{1025}/u;

/** Text with nothing but Latin letters and common punctuation is in NFC: none of them changes, moves or joins another. */
const MAY_CHANGE = /[^\0-\u02ff\u2010-\u206f]/;

/** Text in Unicode Normalization Form C. `normalize` is quadratic in a run of combining marks, so a long run gives `undefined`. */
export function toNfc(text: string): string | undefined {
  if (!MAY_CHANGE.test(text)) return text;
  // The engine holds on to the text of the last match, however large, until there is another.
  MAY_CHANGE.test("\u0300");
  return text.length > LONGEST_MARK_RUN && LONG_MARK_RUN.test(text) ? undefined : text.normalize();
}
