/** What runs inside each runtime: the vectors, and what leans on the platform. */
import type * as Cddl from "@cbor-profiles/cddl";
import type * as Cose from "@cbor-profiles/cose";
import type * as Edn from "@cbor-profiles/edn";
import { type Api, runVectors, type Tally } from "./run-vectors.js";
import { parseVectors, toHex } from "./vector-table.js";

export interface Entries {
  readonly api: Api;
  readonly edn: typeof Edn;
  readonly cose: typeof Cose;
  readonly cddl: typeof Cddl;
}

export async function probe({ api, edn, cose, cddl }: Entries, table: string): Promise<Tally> {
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

  const streamed: unknown[] = [];
  const stream = new ReadableStream<Uint8Array>({
    start(controller) {
      for (const byte of [0x82, 1, 2, 3]) controller.enqueue(Uint8Array.of(byte));
      controller.close();
    },
  });
  for await (const value of api.decodeStream(stream)) streamed.push(value);
  expect("a web stream", JSON.stringify(streamed) === "[[1,2],3]");
  const key = edn.fromEdn("{1: 4, -1: 'k'}");
  const digest = await crypto.subtle.digest("SHA-256", key);
  expect("a thumbprint", toHex(await cose.thumbprint(key)) === toHex(new Uint8Array(digest)));
  expect("a schema", cddl.compile('a = [+ tstr .regexp "é+"]').validate(api.encode(["éé"])).ok);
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
