/** What runs inside each runtime: the vectors, and what leans on the platform. */
import type * as Tags from "@cbor-profiles/cbor/tags";
import type * as Cddl from "@cbor-profiles/cddl";
import type * as Cose from "@cbor-profiles/cose";
import type * as Edn from "@cbor-profiles/edn";
import { type Api, runVectors, type Tally } from "./run-vectors.js";
import { parseVectors, toHex } from "./vector-table.js";

export interface Entries {
  readonly api: Api;
  readonly tags: typeof Tags;
  readonly edn: typeof Edn;
  readonly cose: typeof Cose;
  readonly cddl: typeof Cddl;
}

export async function probe({ api, tags, edn, cose, cddl }: Entries, table: string): Promise<Tally> {
  const vectors = parseVectors(table);
  const tally = runVectors(api, vectors);
  const expect = (name: string, holds: boolean): void => {
    if (holds) tally.passed++;
    else tally.failures.push(name);
  };
  for (const { notation, hex } of vectors) if (notation) expect(notation, toHex(edn.fromEdn(notation)) === hex);
  for (const [piece, hex] of [
    ["a", "61"],
    ["é", "c3a9"],
    ["\ufeff水😀", "efbbbfe6b0b4f09f9880"],
  ]) {
    for (const times of [1, 30, 70_000]) {
      const text = piece.repeat(times);
      const bytes = api.encode(text, { profile: "dcbor" });
      expect(
        `${times} times ${piece}`,
        toHex(bytes).endsWith(hex.repeat(times)) && api.decode(bytes, { profile: "dcbor" }) === text,
      );
      expect(
        `a lone surrogate after ${times} times ${piece}`,
        ruleAgainst(() => api.encode(`${text}\ud800`)) === "valid-utf8",
      );
    }
  }
  const values = [new Date(1500), Float32Array.of(1.5), new Set([2n ** 64n])];
  expect("platform types", toHex(api.encode(values)) === "83c1f93e00d855440000c03fd9010281c249010000000000000000");
  const deep = new Uint8Array(200_000).fill(0x81);
  expect("nesting past the stack", ruleAgainst(() => api.decode(deep, { maxDepth: deep.length })) === "limit");

  expect("no options", toHex(api.encode({ a: 1 })) === "a1616101");
  const large = [2n ** 53n, 2n ** 64n - 1n, 2n ** 64n, -(2n ** 200n)];
  expect("large integers", `${api.decode(api.encode(large))}` === `${large}`);
  expect("NFC", api.decode(api.encode("e\u0301", { profile: "dcbor" })) === "\u00e9");
  const codec = api.createCodec({ tags: [tags.uuid, tags.dateString, tags.fullDate] });
  const tagged = edn.fromEdn(`[37(b64'jIqNSGjESj+fawEjRWeJqw'), 0("2020-02-29T01:02:03.500Z"), 1004("2020-02-29")]`);
  const [id, time, day] = codec.decode<[Tags.Uuid, Date, Tags.FullDate]>(tagged);
  expect("ready codecs", `${id} ${+time} ${day}` === "8c8a8d48-68c4-4a3f-9f6b-0123456789ab 1582938123500 2020-02-29");
  expect("notation", edn.toEdn(codec.encode([day, "é\u202e"])) === '[1004("2020-02-29"), "é\\u202e"]');
  expect("a token", cose.checkCwt(edn.fromEdn(`18([<<{1: -7}>>, {}, <<{1: "é", 4: 0}>>, h'${"00".repeat(64)}'])`)).ok);

  const chunks = [0x82, 1, 2, 3].map((byte) => Uint8Array.of(byte));
  const streamsRight = async (source: Parameters<Api["decodeStream"]>[0]): Promise<boolean> => {
    const streamed: unknown[] = [];
    for await (const value of api.decodeStream(source)) streamed.push(value);
    return JSON.stringify(streamed) === "[[1,2],3]";
  };
  expect("a stream", await streamsRight(chunks));
  expect("a stream of ours", await streamsRight(api.encodeStream([[1, 2], 3])));
  if (typeof ReadableStream !== "undefined") {
    const stream = new ReadableStream<Uint8Array>({
      start(controller) {
        for (const chunk of chunks) controller.enqueue(chunk);
        controller.close();
      },
    });
    expect("a web stream", await streamsRight(stream));
  }
  if (globalThis.crypto?.subtle) {
    const key = edn.fromEdn("{1: 4, -1: 'k'}");
    const digest = await crypto.subtle.digest("SHA-256", key);
    expect("a thumbprint", toHex(await cose.thumbprint(key)) === toHex(new Uint8Array(digest)));
  }
  expect("a schema", cddl.compile('a = [+ tstr .regexp "é+\\\\p{Lu}"]').validate(api.encode(["ééÉ"])).ok);
  return tally;
}

function ruleAgainst(call: () => unknown): string | undefined {
  try {
    call();
    return undefined;
  } catch (error) {
    return (error as { rule?: string }).rule;
  }
}
