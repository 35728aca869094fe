// Runs one call at every depth near the end of the stack, coming up from the very end, so that nothing is warm.
import * as main from "cbor-profiles";
import { compile } from "cbor-profiles/cddl";
import * as cose from "cbor-profiles/cose";
import { annotate, fromEdn, toEdn } from "cbor-profiles/edn";
import * as ready from "cbor-profiles/tags";

const { CborError, decode, encode, Tag } = main;
const hex = (text) => Buffer.from(text, "hex");
const text = (value) =>
  Buffer.concat([Buffer.of(0x79, Buffer.byteLength(value) >> 8, Buffer.byteLength(value)), Buffer.from(value)]);
const tags = [ready.uuid, ready.fullDate, ready.dateString, ready.uri];
const dcbor = { profile: "dcbor" };

const LEAVES = [
  Buffer.concat([hex("c0"), text("2020-01-31T00:00:00.5Z")]),
  Buffer.concat([hex("d903ec"), text("2020-01-01")]),
  Buffer.concat([hex("d820"), text("https://example.com")]),
  text(`e${"\u0301".repeat(1100)}`),
  hex(`d82550${"ab".repeat(16)}`),
  hex("a2616201616102"),
  hex("a163e280ae61ff"),
  hex("a2c2410100010081"),
  hex("fb7e37e43c8800759c"),
  hex("ff"),
];
const onEachLeaf = (call) => LEAVES.map((leaf) => () => call(leaf));
const TOKEN = hex("d83dd28455a20126036f6170706c69636174696f6e2f637774a045a2040001004100");
const SCHEMA =
  "a = {* tstr .regexp \"\\\\p{Lu}[é-ü]+\" => b} / \"x\" ; note\nb = [1*2 0x1.8p1, h'00', b64'AA'] / #6.24(bytes .cde a)";
let schema;
let boxedNode;

const CALLS = {
  decode: onEachLeaf((leaf) => decode(leaf, { tags })),
  dcbor: onEachLeaf((leaf) => decode(leaf, dcbor)),
  check: onEachLeaf((leaf) => main.check(leaf, dcbor)),
  convert: onEachLeaf((leaf) => main.compare(leaf)),
  diff: onEachLeaf((leaf) => [main.diff(leaf, hex("00")), main.expand(leaf), main.parse(leaf).get("a")?.value]),
  nodes: [(node) => node.open()?.children, (node) => [node.get("a"), node.children]].map((use) => () => use(boxedNode)),
  encode: [
    new Date(0),
    new Set(["e\u0301", "é"]),
    { "a b": () => 1 },
    new URL("a:b"),
    "\u0301".repeat(1100),
    new (class {
      get a() {
        return 1;
      }
    })(),
  ].map((value) => () => encode(value, { ...dcbor, tags: [ready.dateString] })),
  toEdn: onEachLeaf((leaf) => [annotate(leaf, dcbor), toEdn(leaf)]),
  fromEdn: [
    `[dt'1969-07-21T02:56:16.5Z', ip'::1', 0x1p3, "é\\u00e9", h'00 /c/', b64'AA', 1_0, \`r\`]`,
    `${"[".repeat(20)}"水" x`,
  ].map((notation) => () => fromEdn(notation)),
  cose: [cose.checkCose, cose.checkCwt, cose.toBeSigned, cose.findCose, cose.readCose, cose.toJwk].map(
    (call) => () => call(TOKEN),
  ),
  compile: [
    () => compile(SCHEMA),
    () => schema.toTypeScript(),
    () => schema.validateJson('{"Aé": [1.5e0, "x"]}'),
    () => compile(`a = ${"[".repeat(9)}"水" ?`),
  ],
  validate: onEachLeaf((leaf) => schema.validate(Buffer.concat([hex("a16341c3a9"), leaf]))),
};

/** Our recursion, and the caller's through us. None may end in anything but a CborError. */
const opening = [{ tag: 24, decode: (content) => decode(content, { tags: opening }) }];
const parent = { child: { toCBOR: () => new Tag(24, encode(parent)) } };
const withGetter = {
  get next() {
    return encode(withGetter);
  },
};
const boxed = Array.from({ length: 6000 }).reduce(
  (inner) => Buffer.concat([hex(`d81859${inner.length.toString(16).padStart(4, "0")}`), inner]),
  hex("ff"),
);
const RECURSIONS = [
  () => decode(hex("d81841ff"), { tags: opening }),
  () => decode(boxed, { tags: opening }),
  () => encode(parent),
  () => encode(withGetter),
];

const tally = { results: 0, refusals: 0, escaped: [] };
const errors = [];

function sweep(call) {
  let left = 1400;
  (function descend() {
    try {
      descend();
    } catch {
      // The end of the stack.
    }
    if (left-- <= 0) return;
    try {
      call();
      tally.results++;
    } catch (error) {
      errors[errors.length] = error;
    }
  })();
}

const [name] = process.argv.slice(2);
if (name === "recursions") {
  const deep = LEAVES.flatMap((leaf) =>
    Array.from(
      { length: 60 },
      (_, step) => () => decode(Buffer.concat([Buffer.alloc(7000 - 100 * step, 0x81), leaf]), { maxDepth: 1e5, tags }),
    ),
  );
  for (const call of [...RECURSIONS, ...deep]) {
    try {
      call();
      tally.results++;
    } catch (error) {
      if (error instanceof CborError) tally.refusals++;
      else tally.escaped.push(`${error}`);
    }
  }
} else {
  if (name === "nodes") boxedNode = main.parse(hex("d81847a2616201616102"));
  if (name === "validate") schema = compile(SCHEMA);
  // A function must be compiled before it can catch anything, so the wrapper that all calls share is called once.
  decode(hex("00"));
  for (const call of CALLS[name]) sweep(call);
  for (const error of errors) {
    // Where the stack ends on the way into a call, none of our code has run.
    const frames = `${error.stack}`
      .split("\n")
      .filter((line) => line.includes("/dist/") && !/at (CborNode\.|get children)/.test(line));
    if (error instanceof CborError) tally.refusals++;
    else if (frames.length > 1) tally.escaped.push(error.stack);
  }
}
console.log(JSON.stringify(tally));
