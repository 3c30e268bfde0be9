import type { FileChange } from "../../../protocol/messages";
import { decodeSource } from "../../../shared/text";
import type { Change, ChangeEntry } from "../../git";
import { MAX_FILE_BYTES } from "../select-files";

/** Of any other file, such as an image, it only matters that it changed. */
const TEXT_MATTERS = /\.([cm]?[jt]sx?|jsonc?|es6?|flow|vue|svelte|astro|mdx|g[jt]s|coffee)$/;

const textOf = (bytes: Uint8Array | undefined) => bytes && decodeSource(bytes).text;

/** Every change in the repository, whatever paths the run was narrowed to. */
export async function readChanges(change: Change): Promise<FileChange[]> {
  const entries = await change.allEntries();
  const isWanted = ({ path, oldPath = path }: ChangeEntry) => TEXT_MATTERS.test(path) || TEXT_MATTERS.test(oldPath);
  const read = await change.read(entries.filter(isWanted), { oldSide: true, maxBytes: MAX_FILE_BYTES });
  const files = new Map(read.map((file) => [file.path, file]));

  const sides = new Map<string, { before?: { text?: string }; after?: { text?: string } }>();
  for (const { path, oldPath = path, status } of entries) {
    const { oldBytes, bytes } = files.get(path) ?? {};
    if (status !== "added") sides.set(oldPath, { ...sides.get(oldPath), before: { text: textOf(oldBytes) } });
    if (status !== "deleted") sides.set(path, { ...sides.get(path), after: { text: textOf(bytes) } });
  }
  return [...sides].map(([path, { before, after }]) => ({
    path,
    status: !before ? "added" : !after ? "deleted" : "modified",
    before: before?.text,
    after: after?.text,
  }));
}
