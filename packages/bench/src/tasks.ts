/**
 * What a library is given on a workload. Inputs and values are made by a copy of this library's source, so that the
 * build which is timed has not been called in any other way. Nothing of Node is used, so that a page can hold this too.
 */
import * as reader from "@cbor-profiles/cbor";
import { type Contender, LIBRARIES } from "./libraries.js";
import type { Workload } from "./workloads.js";

export interface Task extends Contender {
  readonly workload: string;
  readonly inputs: readonly Uint8Array[];
  readonly values: readonly unknown[];
}

/** A `Buffer` where there is one, as from a file or a socket. */
const received = (bytes: Uint8Array): Uint8Array => (typeof Buffer === "undefined" ? bytes : Buffer.from(bytes));

function inputsOf(workload: Workload): Uint8Array[] {
  if ("json" in workload) return [received(reader.encode(JSON.parse(workload.json), { profile: "cde" }))];
  return workload.hexLines.map((hex) =>
    received(Uint8Array.from(hex.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16))),
  );
}

/** A decoded message with another library's tags. It is built alike for every library, so none has it laid out better. */
function retagged(
  value: unknown,
  contender: Pick<Contender, "tag" | "lacksDatesAndSets">,
  onMap = (): void => {},
): unknown {
  const inner = (member: unknown): unknown => retagged(member, contender, onMap);
  const { tag, lacksDatesAndSets } = contender;
  if (value instanceof reader.Tag) return tag(value.tag as number, inner(value.value));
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

/** Leaves out the workloads in which the library has no part. */
export async function tasksFor(name: string, workloads: readonly Workload[], ours: typeof reader): Promise<Task[]> {
  const tasks: Task[] = [];
  for (const workload of workloads) {
    const encoded = inputsOf(workload);
    const decoded = encoded.map((bytes) => reader.decode(bytes));
    let hasOnlyTextKeys = true;
    retagged(decoded, { tag: () => 0 }, () => {
      hasOnlyTextKeys = false;
    });
    const contender = await LIBRARIES[name]({ ours, workload, hasOnlyTextKeys });
    if (contender === undefined) continue;
    const values =
      "json" in workload ? [JSON.parse(workload.json)] : decoded.map((value) => retagged(value, contender));
    // Under dCBOR, whole floats and text have other forms.
    const inputs = name.startsWith("dcbor")
      ? encoded.map((bytes) => received(reader.convert(bytes, { profile: "dcbor" })))
      : encoded;
    tasks.push({ ...contender, workload: workload.name, inputs, values });
  }
  return tasks;
}

/**
 * Throws unless the library's results are right. Never call this where the library is then timed: it shows the
 * encoder other kinds of object, after which json-pack runs at half its speed.
 */
export function verifyResults(name: string, tasks: readonly Task[]): void {
  const normal = (bytes: Uint8Array): Uint8Array => reader.encode(reader.decode(bytes), { profile: "dcbor" });
  for (const { workload, inputs, values, encode, decode, check } of tasks) {
    inputs.forEach((bytes, index) => {
      const isSame = (value: unknown): boolean => reader.diff(normal(encode(value)), normal(bytes)).same === "bytes";
      if (!isSame(values[index]) || (decode && !isSame(decode(bytes))) || check?.(bytes).ok === false)
        throw new Error(`${name} gives a wrong result on ${workload}, item ${index + 1}`);
    });
  }
}
