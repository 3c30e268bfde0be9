import { closeSync, copyFileSync, openSync, statSync, unlinkSync, utimesSync } from "node:fs";
import path from "node:path";
import { renameWithRetries } from "./rename";
import type { Git } from "./run-git";

export interface IndexEntry {
  mode: string;
  id: string;
  path: string;
}

/** Settings for a write to a private index, which the user's hooks would take for the real one. */
export const NO_HOOKS = [
  "core.hooksPath=/dev/null",
  // From git 2.54 hooks can be set in the config too, and from 2.55 this switches those off.
  "hook.post-index-change.enabled=false",
];

/** Settings for an index that is thrown away, so that it also leaves nothing in the git folder. */
export const UNSEEN_WRITE = [...NO_HOOKS, "core.splitIndex=false", "core.fsmonitor=", "core.ignoreStat=false"];

/** Adds or replaces entries, with no cached state of their working files. */
export async function setEntries(
  git: Git,
  entries: readonly IndexEntry[],
  config: readonly string[] = NO_HOOKS,
): Promise<void> {
  if (entries.length === 0) return;
  const input = entries.map(({ mode, id, path }) => `${mode} ${id}\t${path}\0`).join("");
  // In a sparse index git would put the entry beside its collapsed folder, and commit a tree with the file twice.
  await git.run(["update-index", "-z", "--index-info"], { input, config: [...config, "index.sparse=false"] });
}

/** A private copy of an index, which git may change without anyone seeing it. */
export class IndexCopy {
  /** Runs against the copy. */
  readonly git: Git;
  readonly file: string;
  readonly #version: string | undefined;

  constructor(
    git: Git,
    readonly original: string,
    scratch: string,
  ) {
    this.file = path.join(scratch, path.basename(original));
    this.git = git.withEnv({ GIT_INDEX_FILE: this.file });
    this.#version = versionOf(original);
    if (this.#version === undefined) return;
    const writtenAt = Math.floor(statSync(original).mtimeMs / 1000);
    copyFileSync(original, this.file);
    // Git distrusts the cached state of files as new as the index. A later date would hide their edits.
    utimesSync(this.file, writtenAt, writtenAt);
  }

  /**
   * Puts the copy in the original's place under git's own lock, unless someone else has changed the original. The lock
   * is held across three system calls, not for the life of a git process, so that a kill all but cannot strand it.
   */
  publish(): "done" | "locked" | "outdated" {
    const lock = `${this.original}.lock`;
    try {
      closeSync(openSync(lock, "wx"));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "EEXIST") return "locked";
      throw error;
    }
    try {
      if (versionOf(this.original) !== this.#version) return "outdated";
      renameWithRetries(this.file, this.original);
      return "done";
    } finally {
      unlinkSync(lock);
    }
  }
}

function versionOf(file: string): string | undefined {
  const stats = statSync(file, { bigint: true, throwIfNoEntry: false });
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}`;
}
