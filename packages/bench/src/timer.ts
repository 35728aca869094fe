/** One library on every workload, as an application would run it. It uses nothing of Node, so that a page can hold it too. */
import type * as Main from "@cbor-profiles/cbor";
import { type Contender, LIBRARIES, type Operation } from "./libraries.js";
import type { Workload } from "./workloads.js";

export interface Turn {
  readonly workload: string;
  readonly operation: Operation;
  readonly milliseconds: number;
}

/** Gives the passes through a workload in a second, or 0 where the library has no part in it. */
export type Timer = (turn: Turn) => number;

/** Results are stored where the compiler cannot prove them unused. */
export let lastResult: unknown;

/** A `Buffer` where there is one, as from a file or a socket. */
const received = (bytes: Uint8Array): Uint8Array => (typeof Buffer === "undefined" ? bytes : Buffer.from(bytes));

function inputsOf(workload: Workload, ours: typeof Main): Uint8Array[] {
  if ("json" in workload) return [received(ours.encode(JSON.parse(workload.json), { profile: "cde" }))];
  return workload.hexLines.map((hex) =>
    received(Uint8Array.from(hex.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16))),
  );
}

/** A decoded message with another library's tags. It is built alike for every library, so none has it laid out better. */
function retagged(value: unknown, ours: typeof Main, contender: Contender, onMap = (): void => {}): unknown {
  const inner = (member: unknown): unknown => retagged(member, ours, contender, onMap);
  const { tag, lacksDatesAndSets } = contender;
  if (value instanceof ours.Tag) return tag(value.tag as number, inner(value.value));
  if (value instanceof Date && lacksDatesAndSets) return tag(1, value.getTime() / 1000);
  if (value instanceof Set) return lacksDatesAndSets ? tag(258, [...value].map(inner)) : new Set([...value].map(inner));
  if (Array.isArray(value)) return value.map(inner);
  if (value instanceof Map) {
    onMap();
    return new Map([...value].map(([key, member]) => [key, inner(member)]));
  }
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value as object).map(([key, member]) => [key, inner(member)]));
}

export async function timerFor(name: string, workloads: readonly Workload[], ours: typeof Main): Promise<Timer> {
  const passes = new Map<string, () => void>();
  for (const workload of workloads) {
    const decoded = inputsOf(workload, ours).map((bytes) => ours.decode(bytes));
    let hasOnlyTextKeys = true;
    retagged(decoded, ours, { tag: () => 0 }, () => {
      hasOnlyTextKeys = false;
    });
    const contender = await LIBRARIES[name]({ ours, workload, hasOnlyTextKeys });
    if (contender === undefined) continue;
    const { encode, decode, check } = contender as Contender & Required<Pick<Contender, "encode">>;
    const values =
      "json" in workload ? [JSON.parse(workload.json)] : decoded.map((value) => retagged(value, ours, contender));
    // Under dCBOR, whole floats and text have other forms.
    const inputs = inputsOf(workload, ours).map((bytes) =>
      name.startsWith("dcbor") ? received(ours.convert(bytes, { profile: "dcbor" })) : bytes,
    );
    const normal = (bytes: Uint8Array): Uint8Array => ours.encode(ours.decode(bytes), { profile: "dcbor" });
    inputs.forEach((bytes, index) => {
      const isSame = (value: unknown): boolean => ours.diff(normal(encode(value)), normal(bytes)).same === "bytes";
      if (!isSame(values[index]) || (decode && !isSame(decode(bytes))) || check?.(bytes).ok === false)
        throw new Error(`${name} gives a wrong result on ${workload.name}, item ${index + 1}`);
    });
    // Each call gets a fresh view, since a library may remember one that it has seen.
    const reading = (read: (bytes: Uint8Array) => unknown) => (): void => {
      for (const bytes of inputs) lastResult = read(bytes.subarray());
    };
    passes.set(`${workload.name} encode`, () => {
      for (const value of values) lastResult = encode(value);
    });
    if (decode) passes.set(`${workload.name} decode`, reading(decode));
    if (check) passes.set(`${workload.name} check`, reading(check));
  }
  return ({ workload, operation, milliseconds }) => {
    const pass = passes.get(`${workload} ${operation}`);
    if (pass === undefined) return 0;
    // An untimed lead-in, in which a collection that the last turn has set off comes to its end.
    callsPerSecond(pass, milliseconds);
    return callsPerSecond(pass, milliseconds);
  };
}

export function callsPerSecond(task: () => unknown, milliseconds: number): number {
  const start = performance.now();
  let calls = 0;
  let elapsed = 0;
  while (elapsed < milliseconds) {
    const batch = 1 + (calls >> 3);
    for (let call = 0; call < batch; call++) task();
    calls += batch;
    elapsed = performance.now() - start;
  }
  return (1000 * calls) / elapsed;
}
