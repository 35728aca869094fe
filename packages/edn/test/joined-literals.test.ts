import { expect, test } from "vitest";
import { fromEdn, toEdn } from "../src/index.js";

test.each([
  ["t1<<1>>", /only strings/],
  ["t1<<h'ff'>>", /not valid UTF-8/],
  ["ilts<<h'c3', h'a9'>>", /not valid UTF-8/],
  ["ilbs<<ilbs<<>>>>", /definite strings/],
  ["float'7fc00001'_1", /does not fit 16 bits/],
  ["[1,\u00a02]", /a no-break space \(U\+00A0\)/],
  ["[\u201ca\u201d]", /a typographic quotation mark/],
])("%s is refused", (text, reason) => expect(() => fromEdn(text)).toThrow(reason));

test("a NaN that is wider than it need be has an indicator", () => {
  expect(toEdn(Buffer.from("fa7fffe000", "hex"))).toBe("float'7fffe000'_2");
});
