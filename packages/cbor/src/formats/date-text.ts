/** Checks on dates as text, without a regular expression, which the main entry avoids. */

/** `Date` refuses a leap second, but would roll 30 February over into March, and 24:00 into the next day. */
export function isRealTime(dayAndTime: string): boolean {
  return new Date(`${dayAndTime}Z`).getUTCDate() === Number(dayAndTime.slice(8, 10));
}

/** Whether text matches a pattern in which 0 stands for any digit. */
export function hasShape(text: string, shape: string): boolean {
  if (text.length !== shape.length) return false;
  for (let index = 0; index < shape.length; index++) {
    const character = text[index];
    if ((character >= "0" && character <= "9" ? "0" : character) !== shape[index]) return false;
  }
  return true;
}
