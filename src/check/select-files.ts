import path from "node:path";
import { preloadDuring, type ConfigLoader } from "../config";
import type { ResolvedConfig } from "../engine";
import type { Change, ChangedFile, ChangeEntry } from "../git";
import type { Shard } from "./types";

/** Above the largest sources in use, such as the bundle of the TypeScript compiler. */
export const MAX_FILE_BYTES = 10 * 1024 * 1024;

const SCRIPT = /\.[cm]?[jt]sx?$/;
const MAX_FILES_READ_AHEAD = 1000;

export interface SelectedFile extends ChangedFile {
  config: ResolvedConfig;
  working?: import("../write").WorkingCopy;
}

export interface Selection {
  /** Those that this run reports on. */
  own: SelectedFile[];
  /** When the old side is read: deleted files and those of other shards, which code may have moved from or to. */
  others: SelectedFile[];
}

/** Reads the files of a change that the config covers. */
export async function selectFiles(
  change: Change,
  configs: ConfigLoader,
  { shard = { index: 1, count: 1 }, oldSide }: { shard?: Shard; oldSide: boolean },
): Promise<Selection> {
  const read = async (entries: ChangeEntry[]) =>
    entries.length > 0 ? change.read(entries, { oldSide, maxBytes: MAX_FILE_BYTES }) : [];
  const present = change.entries.filter(({ status }) => status !== "deleted");
  if (present.length === 0) return { own: [], others: [] };
  const candidates = oldSide ? change.entries : present;

  // Scripts are nearly always wanted, and git is started faster before the config has filled the heap.
  // A failure is met again below.
  const scripts = candidates.filter((entry) => SCRIPT.test(entry.path));
  const isWorthIt = shard.count === 1 && scripts.length > 0 && scripts.length <= MAX_FILES_READ_AHEAD;
  const readAhead = isWorthIt
    ? await preloadDuring(
        read(scripts).catch(() => []),
        change.root,
      )
    : [];

  const covered: { entry: ChangeEntry; config: ResolvedConfig; isOwn: boolean }[] = [];
  let turn = 0;
  for (const entry of candidates) {
    const config = await configs.configFor(path.join(change.root, entry.path));
    const isOwn = config !== undefined && entry.status !== "deleted" && turn++ % shard.count === shard.index - 1;
    if (config && (isOwn || oldSide)) covered.push({ entry, config, isOwn });
  }

  const files = new Map(readAhead.map((file) => [file.path, file]));
  const unread = covered.map(({ entry }) => entry).filter((entry) => !files.has(entry.path));
  for (const file of await read(unread)) files.set(file.path, file);

  const selection: Selection = { own: [], others: [] };
  for (const { entry, config, isOwn } of covered) {
    const file = { ...files.get(entry.path)!, config };
    // What was ignored under its old name was never held to the rules, so it has nothing to be excused by.
    const isRenamed = file.oldBytes && file.oldPath !== undefined && file.oldPath !== file.path;
    if (isRenamed && !(await configs.configFor(path.join(change.root, file.oldPath!)))) delete file.oldBytes;
    selection[isOwn ? "own" : "others"].push(file);
  }
  return selection;
}
