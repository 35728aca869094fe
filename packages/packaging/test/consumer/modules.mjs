import assert from "node:assert/strict";
import { createRequire } from "node:module";

const names = ["", "/tags", "/edn", "/cose", "/cddl"].map((entry) => `cbor-profiles${entry}`);
const formats = [
  await Promise.all(names.map((name) => import(name))),
  names.map((name) => createRequire(import.meta.url)(name)),
];
const hex = (bytes) => Buffer.from(bytes).toString("hex");

// Every pairing of formats, since one program can load both.
for (const [main] of formats) {
  for (const [other, tags, edn, cose, cddl] of formats) {
    const values = [
      new other.Tag(9, new other.Float(2)),
      new other.Simple(1),
      new other.Indefinite([new other.Encoded(Uint8Array.of(1))]),
      new Set([1]),
    ];
    assert.equal(hex(main.encode(values)), "84c9f94000e19f01ffd901028101");
    assert.equal(hex(main.encode({ b: -0, a: 1 }, { profile: other.profiles.dcbor })), "a2616101616200");
    assert.ok(main.decode(edn.fromEdn("37(1)"), { tags: [tags.uuid] }) instanceof main.Tag);
    assert.ok(cddl.compile('a = tstr .regexp "[a-z]+\\\\d{2}"').validate(main.encode("ab12")).ok);
    for (const call of [
      () => edn.toEdn(Uint8Array.of(0x81)),
      () => cose.toBeSigned(Uint8Array.of(0)),
      () => cddl.compile("a"),
    ])
      assert.throws(call, main.CborError);
  }
}
