import type { Hunk } from "../text";

/** Where the new side of a change is read from. */
export type NewSide = { kind: "worktree" } | { kind: "index" } | { kind: "commit"; id: string };

export interface ChangeRequest {
  cwd: string;
  /** The environment that git runs with, and that CI services are read from. */
  env?: NodeJS.ProcessEnv;
  /** Files and folders, relative to `cwd` or absolute, that narrow the change. None means `cwd`. */
  paths: readonly string[];
  base?: string;
  head?: string;
  staged?: boolean;
  /** Take `base` itself as the old side, not a merge base: in a shallow clone the caller knows it and git does not. */
  exactBase?: boolean;
  /** List every file of the new side as added, changed or not. */
  everything?: boolean;
}

/** A regular file that the change touched. Symlinks and submodules are never entries. */
export interface ChangeEntry {
  /** From the repository root, with forward slashes. For a deleted file, where it was. */
  path: string;
  /** Absent for an added file. */
  oldPath?: string;
  status: "added" | "modified" | "renamed" | "deleted" | "unmerged";
}

export interface ChangedFile extends ChangeEntry {
  /** Absent for a deleted file, and for one that could not be read. */
  bytes?: Uint8Array;
  /** Present when asked for, unless the file was added. */
  oldBytes?: Uint8Array;
  /** In a merge, the file as each further parent has it; present when the old side was asked for. */
  otherParentsBytes?: Uint8Array[];
  /** Empty for a pure rename. In a merge, only the lines that differ from every parent. */
  hunks: Hunk[];
  /** Why the file's content could not be had: it is too large, say. */
  unreadable?: { reason: string; remedy: string };
  /** A notice for people, if what git has is not the file's text: an LFS pointer, say. There are no `bytes` then. */
  skipped?: string;
}

export interface ReadOptions {
  /** Whether to keep the old side's bytes. */
  oldSide: boolean;
  /** A larger file is `unreadable`. */
  maxBytes: number;
}

/** Names come first and content later, because only the config knows which files are worth reading. */
export interface Change {
  /** The absolute path of the repository's top folder. */
  root: string;
  /** The old side's commit id; absent before the first commit. */
  base?: string;
  /** What people call the base, such as `origin/main`. Absent where it is simply HEAD, as for staged files. */
  baseName?: string;
  newSide: NewSide;
  /** Sorted by path. */
  entries: ChangeEntry[];
  /** One-line remarks for people. */
  notices: string[];
  /** Reads entries, in their order, in a fixed number of git calls however many there are. */
  read(entries: readonly ChangeEntry[], options: ReadOptions): Promise<ChangedFile[]>;
}
