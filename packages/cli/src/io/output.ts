import { once } from "node:events";
import { closeSync, fchmodSync, openSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { constants } from "node:os";
import { isatty } from "node:tty";
import { CallError, fileError } from "./failure.js";
import { clearProgress, type Paint, painter } from "./terminal.js";

/** Where results go: standard output, or a file that is replaced only once they are complete. */
export class Output {
  readonly isTerminal: boolean;
  readonly paint: Paint;
  private file: { descriptor: number; tempPath: string; target: string } | undefined;
  private readonly path: string | undefined;

  constructor(path: string | undefined) {
    this.path = path === "-" ? undefined : path;
    this.isTerminal = this.path === undefined && process.stdout.isTTY === true;
    this.paint = painter(this.isTerminal);
  }

  async write(data: string | Uint8Array): Promise<void> {
    if (this.path !== undefined) {
      this.onFile(() => writeFileSync(this.opened().descriptor, data));
      return;
    }
    if (this.isTerminal) clearProgress();
    if (!process.stdout.write(data)) await once(process.stdout, "drain");
  }

  line(text: string): Promise<void> {
    return this.write(`${text}\n`);
  }

  /** Closes the temporary file and renames it to the output path. */
  finish(): void {
    if (this.path === undefined) return;
    this.onFile(() => {
      const { descriptor, tempPath, target } = this.opened();
      closeSync(descriptor);
      if (tempPath !== target) renameSync(tempPath, target);
      this.file = undefined;
    });
  }

  private opened(): NonNullable<Output["file"]> {
    if (this.file) return this.file;
    const path = this.path as string;
    const existing = statSync(path, { throwIfNoEntry: false });
    const target = existing?.isFile() ? realpathSync(path) : path;
    // A device or a pipe cannot be replaced, only written to.
    const tempPath = existing && !existing.isFile() ? target : `${target}.${crypto.randomUUID()}.tmp`;
    const descriptor = openSync(tempPath, tempPath === target ? "w" : "wx");
    this.file = { descriptor, tempPath, target };
    if (isatty(descriptor)) throw new CallError(`${path} is a terminal; leave out --output`);
    if (tempPath === target) return this.file;
    if (existing) fchmodSync(descriptor, existing.mode);
    process.once("exit", () => rmSync(tempPath, { force: true }));
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const)
      process.once(signal, () => process.exit(128 + constants.signals[signal]));
    return this.file;
  }

  private onFile(work: () => void): void {
    try {
      work();
    } catch (error) {
      throw fileError(this.path as string, error);
    }
  }
}
