import { deepStrictEqual } from "node:assert";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { CborError } from "@cbor-profiles/cbor";

/** Counts the cases of one set of outside vectors. */
export class Suite {
  passed = 0;
  readonly failures: string[] = [];
  /** The cases left out, by the reason. */
  readonly skipped: Map<string, string[]> = new Map<string, string[]>();
  readonly notes: string[] = [];

  constructor(readonly folder: string) {}

  /** Paths within the folder, in a fixed order. */
  files(pattern: RegExp): string[] {
    return readdirSync(this.folder, { recursive: true, encoding: "utf8" })
      .filter((name) => pattern.test(name))
      .sort();
  }

  bytes(name: string): Uint8Array {
    return new Uint8Array(readFileSync(join(this.folder, name)));
  }

  text(name: string): string {
    return readFileSync(join(this.folder, name), "utf8");
  }

  run(name: string, body: () => void): void {
    try {
      body();
      this.passed++;
    } catch (error) {
      this.failures.push(`${name}: ${(error as Error).message.slice(0, 400)}`);
    }
  }

  skip(name: string, reason: string): void {
    this.skipped.set(reason, [...(this.skipped.get(reason) ?? []), name]);
  }
}

export const same: (actual: unknown, expected: unknown) => void = deepStrictEqual;

export function isRefused(call: () => unknown): boolean {
  try {
    call();
    return false;
  } catch (error) {
    if (error instanceof CborError) return true;
    throw error;
  }
}
