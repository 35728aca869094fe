import { expect, test } from "vitest";
import { fromEdn, toEdn } from "../src/index.js";

test.each([
  ['t1<<"Hello ", "world">>', "6b48656c6c6f20776f726c64"],
  [`t1<<"Hello", h'20', "world">>`, "6b48656c6c6f20776f726c64"],
  ["b1<<'Hello ', h'776f726c64'>>", "4b48656c6c6f20776f726c64"],
  ["[b1<<>>, t1'a', t1<<\"a\">>_0]", "83406161780161"],
  ['t1<<"a", ..., "b">>', "d90378836161d90378f66162"],
  ["ilbs<<'Hello '_0, 'world'>>", "5f580648656c6c6f2045776f726c64ff"],
  ['ilts<<"a", "b">>', "7f61616162ff"],
  ['[ilts<<>>, ilbs<<"a">>]', "827fff5f4161ff"],
  ["float'fe00'_2", "faffc00000"],
  ["float'ffc00000'_1", "f9fe00"],
  ["float'7fffe000'", "fa7fffe000"],
])("%s", (text, hex) => expect(Buffer.from(fromEdn(text)).toString("hex")).toBe(hex));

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
