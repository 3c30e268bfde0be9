import { lstatSync, readFileSync, realpathSync } from "node:fs";
import path from "node:path";
import { checkedOutForms, type Repository, storedForms } from "../git";
import { type Carried, carryFixes, type CheckCopies, type FixedFile } from "./carry";

/** A working file as it was read, and with those fixes that fit it. */
export interface WorkingUpdate extends Carried {
  before: Uint8Array;
}

/** For a working file that is the very text that was checked. */
export function wholeUpdate({ file, fixedBytes }: FixedFile): WorkingUpdate {
  return { before: file.bytes, bytes: fixedBytes, missedLines: [], wrongLines: [] };
}

/** Works out, by path, what fixes of stored content make of the working files. One that is not there is left out. */
export async function planWorkingFiles(
  repository: Repository,
  files: readonly FixedFile[],
  checkCopies: CheckCopies,
): Promise<Map<string, WorkingUpdate>> {
  const updates = new Map<string, WorkingUpdate>();
  const root = realpathSync.native(repository.root);
  const differing: (FixedFile & { before: Buffer })[] = [];
  for (const fixed of files) {
    const before = readRegularFile(path.join(root, fixed.file.path));
    if (before?.equals(fixed.file.bytes)) {
      updates.set(fixed.file.path, wholeUpdate(fixed));
    } else if (before) {
      differing.push({ ...fixed, before });
    }
  }

  const stored = await reversibleStoredForms(repository, new Map(differing.map((one) => [one.file.path, one.before])));
  const carried = await carryFixes(
    differing.map((one) => ({ ...one, copy: stored.get(one.file.path) ?? one.before })),
    repository.git,
    checkCopies,
  );
  const checkedOut = await checkedOutForms(
    repository,
    differing.flatMap(({ file: { path } }, index) => (stored.has(path) ? { path, bytes: carried[index].bytes } : [])),
  );
  differing.forEach(({ file: { path }, before }, index) => {
    updates.set(path, { ...carried[index], before, bytes: checkedOut.get(path) ?? carried[index].bytes });
  });
  return updates;
}

/** A filtered file is fixed in its stored form only if checking that out gives the file back: a filter may drop text. */
async function reversibleStoredForms(repository: Repository, working: Map<string, Buffer>) {
  const stored = await storedForms(repository, [...working.keys()]);
  const restored = await checkedOutForms(
    repository,
    [...stored].map(([path, bytes]) => ({ path, bytes })),
  );
  return new Map([...stored].filter(([file]) => restored.get(file)!.equals(working.get(file)!)));
}

/** To git, a file that has become a symlink, or lies behind one, is no longer the tracked file. */
function readRegularFile(file: string): Buffer | undefined {
  try {
    // The file system may spell the name in another case or Unicode form than git does.
    const isBehindLink = realpathSync.native(file).toLowerCase().normalize() !== file.toLowerCase().normalize();
    return !isBehindLink && lstatSync(file).isFile() ? readFileSync(file) : undefined;
  } catch {
    return undefined;
  }
}
