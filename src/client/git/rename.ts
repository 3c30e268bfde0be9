import fs from "node:fs";

/** Together about a second. */
const RETRY_DELAYS_MS = [1, 10, 20, 40, 80, 160, 320, 400];
const IN_USE = ["EPERM", "EBUSY", "EACCES"];

/** Renames a file. On Windows that fails while a virus scanner or an editor has it open, so, like git, it tries again. */
export function renameWithRetries(from: string, to: string): void {
  for (const delay of process.platform === "win32" ? RETRY_DELAYS_MS : []) {
    try {
      return fs.renameSync(from, to);
    } catch (error) {
      if (!IN_USE.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
    }
  }
  fs.renameSync(from, to);
}
