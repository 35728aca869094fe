/** Every option of the product, with values to try and a value that it must refuse. */
import type * as Main from "@cbor-profiles/cbor";
import type * as Tags from "@cbor-profiles/cbor/tags";

export interface OptionSamples {
  readonly samples: readonly unknown[];
  readonly wrong: unknown;
}

/** A class with no form of its own, for the option `instances`. */
export class Point {
  constructor(readonly x: number) {}
}

function codecLists(ready: typeof Tags): Main.TagCodec[][] {
  const unchanged = (value: unknown): unknown => value;
  const { jsMap, uuid, uri, dateString, fullDate, embeddedCbor, decimalFraction, bigfloat } = ready;
  return [
    [jsMap],
    [uuid, uri, dateString, fullDate, embeddedCbor, decimalFraction, bigfloat],
    [{ tag: 4000, matches: Array.isArray, encode: unchanged, decode: unchanged }],
    [{ tag: 4001, type: Uint8Array, encode: unchanged, decode: unchanged }],
    [{ tag: 4002, type: Map, encode: (map) => [...(map as Map<unknown, unknown>)] }],
  ] as Main.TagCodec[][];
}

const FLAG: OptionSamples = { samples: [true, false], wrong: "yes" };
const INDEX: OptionSamples = { samples: [0, 1], wrong: -1 };

/** The modules are given, so that a caller can choose between the source and the build. */
export function optionTable({ profiles, decode }: typeof Main, ready: typeof Tags): Record<string, OptionSamples> {
  // The laws allow a call no other error than a `CborError`.
  const refuseLoss = (): unknown => decode(Uint8Array.of(0xff));
  return {
    profile: { samples: Object.keys(profiles), wrong: "canonical" },
    profiles: { samples: [["cde"], ["bc-dcbor", "ctap2"]], wrong: "cde" },
    maxDepth: { samples: [1, 4, 64], wrong: -1 },
    maxItemBytes: { samples: [8, 60, 100_000], wrong: 0 },
    maxViolations: { samples: [1, 3], wrong: 0 },
    embedded: { samples: [true, false, "all"], wrong: "some" },
    sequence: FLAG,
    tags: { samples: codecLists(ready), wrong: {} },
    exact: FLAG,
    maps: { samples: ["auto", "map"], wrong: "object" },
    integers: { samples: ["auto", "bigint"], wrong: "number" },
    bytes: { samples: ["auto", "buffer"], wrong: "array" },
    copy: FLAG,
    instances: { samples: ["properties", "refuse", (instance: object) => Object.values(instance)], wrong: "class" },
    omitUndefined: FLAG,
    pooled: FLAG,
    length: { samples: [2, 3], wrong: -1 },
    indent: { samples: [0, 2], wrong: 11 },
    onLoss: { samples: [() => {}, refuseLoss], wrong: true },
    type: { samples: ["sign1", "mac0", "sign", "mac", "encrypt0", "encrypt"], wrong: "token" },
    payload: { samples: [true, false, Uint8Array.of(1)], wrong: 1 },
    cwt: FLAG,
    understood: { samples: [[], [99]], wrong: 99 },
    lenient: FLAG,
    algorithms: { samples: [[5], [-7]], wrong: 5 },
    externalAad: { samples: [Uint8Array.of(1)], wrong: "text" },
    signer: INDEX,
    recipient: INDEX,
    index: INDEX,
    label: { samples: [7, 11], wrong: 8 },
    rule: { samples: ["item", "list"], wrong: "missing" },
    named: FLAG,
    imports: { samples: [{ other: "imported = int" }], wrong: 1 },
    allowUndefined: FLAG,
  };
}
