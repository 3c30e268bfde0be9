import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { messageOf, UserError } from "../../shared/errors";

/** Lends `work` a private folder inside `parent`, by default the system's temporary folder. */
export async function withScratch<T>(work: (folder: string) => Promise<T>, parent?: string): Promise<T> {
  const location = path.resolve(parent ?? tmpdir());
  let folder: string | undefined;
  try {
    folder = mkdtempSync(path.join(location, "hunklint-"));
    return await work(folder);
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    throw new UserError(`Cannot write in ${location}: ${messageOf(error)}`, {
      remedy: `Check its permissions and free space${parent ? "" : ", or point TMPDIR at another folder"}.`,
      cause: error,
    });
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
