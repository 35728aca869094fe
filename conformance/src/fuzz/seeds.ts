/** Valid inputs for the parsers of text and of COSE, from which the fuzzer strays. */

export const NOTATION: string[] = [
  `{_ "a": [1_0, -2, 1.5_3, NaN], 2: (_ h'01' 'b'), simple(99): 24(<<1, "x">>)} # note`,
  `[dt'1969-07-21T02:56:16.5Z', IP'2001:db8::/56', ip'1.2.3.4', float'7e01', b64'-_8=', 0x1.8p-3, 0b11, -0o7]`,
  '/c/ "\\u{1F600}\\ud83d\\ude00\\n" + h\'41 /* x */ 42\' + ``r`aw`` + ... + "z"',
  "[same<<1, 1>>, DT<<'2020-02-29T23:59:60+01:00'>>, 18446744073709551616, 1e-400, ''_, -Infinity_2]",
];

export const SCHEMAS: string[] = [
  'a = {id: uint .size 2, ? "k" ^ => [* b], * tstr => any}\nb = 1..10 / -1.5...2.0 / #6.24(bytes .cde a) / nil',
  "a = p<int, tstr> / [g] / {* $$s} / &g\np<A, B> = [A, + B]\ng = (x: 1 // y: 2, ? g)\n$$s //= (1*2 int => ~c)\nc = #6.<1..9>(float16)",
  "a = tstr .regexp \"[a-z-[aeiou]]+\\\\d{1,2}|\\\\p{Lu}(x)?\" / (1 .plus 2) / \"a\" .det '  b' / h'00' .cat b64'AA' ; note",
  ";# import m as m\na = (bytes .cborseq [* m.t] / uint .bits (0 / 3)) .and (any .serial dtrm) / #7.<20..22> / number .lt 3 / [2*3 a] .ne [1]",
  'a = {? (k: int, j: a // 1 => tstr), * $$e, + (any .feature ["f", 1]) => any} / [* a] / s ; all\n$$e //= (? &(n: 2) => a)\ns = text .b64u (bytes .cbor a) / text .json a / text .base10 int / text .hex bytes',
  'a = {* tstr => a} / [* a] / text .join [b, ".", b] / text .printf (["%04x %s %.2e %*d", 1..9, tstr, float, 3, int]) / number\nb = text .b45 bytes / text .b32 (bytes .size 1)',
];

export const JSON_TEXTS: string[] = [
  '{"k": 1, "j": ["gQE", "{\\"a\\": \\"1\\"}", "-12", "00ff"], "id": 1e1}',
  '["BB8.AA", "0001 x 1.50e+00   7", 100000000000000000000, -0.0, true, null, "\\u00e9"]',
];

export const MODULES = { m: "t = int / [t]" };

export const MESSAGES: string[] = [
  `61(18([<<{1: -7, 2: [99], 15: {1: "i"}, 99: 0}>>, {4: 'k', 11: [<<{1: -8}>>, {}, 's']}, <<{1: "i", 3: ["a"], 4: 1.0}>>, 's']))`,
  "98([<<{3: 60}>>, {7: [['', {12: ''}, '']]}, <<17([<<{1: 5}>>, {}, <<{6: 1}>>, ''])>>, [[<<{1: -7}>>, {9: ''}, 's']]])",
  "96([(_ h'a101', h'01'), {5: 'iv'}, 'c', [[h'a0', {-1: {1: 2, -1: 1, -2: 'x', -3: true}}, null, [['', {6: ''}, '']]]]])",
  "97(['', {3: \"a/b+cbor\"}, null, 't', [['', {1: -6}, '']]])",
  "['', {}, 'c']",
  `{"a": [[<<{1: -7}>>, {33: ['c', 'd'], 34: [-16, ''], 394: [<<18([<<{1: -35}>>, {}, null, ''])>>]}, <<24(<<{"k": {1: 1, -1: 6, -2: 'x'}}>>)>>, '']]}`,
  `18([<<{1: -8, 13: 18([<<{16: 293}>>, {17: [<<['s', 1]>>]}, <<{8: {1: {1: 3, -1: 'n', -2: 'e'}}, simple(59): []}>>, '']), 16: "a/kb+cwt"}>>, {}, <<{8: {2: ['', {}, '']}}>>, ''])`,
  `{"authData": h'${"00".repeat(32)}c5${"00".repeat(21)}01ff' + <<{1: 4, 3: 5, 4: [9, "x"], -1: 'k'}, {}>>, 2: (_ h'd3', <<[<<{1: -7}>>, {}, '']>>)}`,
  "[{1: 4, 2: 'kid', 4: [1], -1: 'k'}]",
  "{1: 2, -1: 1, -2: h'65eda5a12577c2bae829437fe338701a10aaa375e1bb5b5de108de439c08551d', -3: false}",
];

export const PASTES: string[] = [
  "0xA2 01 # map\n26:04, 42 fb ff",
  "static uint8_t m[3] = {0x82, /* x */ 1, (byte) 0x02,};",
  "00000000: a201 2604  ..&.\n00000004: 42fb ff    B..",
  "00000000  83 00  |..|\n*\n00000004",
  "0000000 0182 0002\n0000003",
  "<Buffer a2 01 26 04 42 fb ff>",
  "Uint8Array(2) [129, 1]",
  '{"type":"Buffer","data":[129,1]}',
  "b'\\xa2\\x01&\\4B\\xfb\\xff'",
  "ogEmBEL7/w==",
  "HC1:6BF2RB6FL5VSEYV900$M0A0",
  "NZCP:/1/UIASMBCC7P7Q",
  "ur:seed/oyadgdstaslplabghydrpfmkbggufgludprfgmamdpwmox",
  "data:application/cbor;base64,ogEmBEL7%2Fw%3D%3D",
  "H4sIAAAAAAAAA1vEqMbi9Ps/ADoNs+4HAAAA",
  '"\\xa2\\x01&" "\\004B\\373\\xff"',
  '{"a": {"0": 129, "1": 1}, "b": ["a201260442fbff", {"type": "Buffer", "data": [129, 1]}], "c d": "ogEmBEL7_w"}',
  "8101\n8102\n",
  ...NOTATION,
];

export const PATHS: string[] = ["$", "$.a", "$.a[0]", "b.0[4]", '$["c d"][1]', "$['b'][1].payload", "$[h'01'][-1]"];
