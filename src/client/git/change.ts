import type { SideName } from "../../protocol/messages";
import type { Hunk } from "../../shared/text";
import type { GitContext } from "./context";
import type { Repository } from "./repository";

/** Where the new side of a change is read from. */
export type NewSide = { kind: "worktree" } | { kind: "index" } | { kind: "commit"; id: string };

/** Takes `base` itself as the old side, not a merge base: in a shallow clone the caller knows it and git does not. */
export interface ExactBase {
  /** The branch that it is on. */
  name?: string;
  /** Commits that were merged in since. Only lines that differ from these too count as changed. */
  otherParents?: readonly string[];
}

export interface ChangeRequest extends GitContext {
  /** Files and folders, relative to `cwd` or absolute, that narrow the change. None means `cwd`. */
  paths: readonly string[];
  /** A ref, or a range `A...B`, which names the head too. */
  base?: string;
  head?: string;
  staged?: boolean;
  exactBase?: ExactBase;
  /** List every file of the new side as added, changed or not. */
  everything?: boolean;
  /** A text to take for the working copy of `file`, an absolute path. It is then the only entry, and `paths` is not read. */
  standIn?: { file: string; bytes: Uint8Array };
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
  /** Present when asked for: whether git stores it with LF, whatever line ends the working file has. */
  convertsLineEnds?: boolean;
  /** Present when asked for: whether `.gitattributes` marks it `linguist-generated`. */
  isGenerated?: boolean;
  /**
   * For a staged file whose working file has another text. `unstaged` edits are the author's. A task runner such as
   * lint-staged stages a file that is `to-be-staged` once we are done, so `bytes` and `hunks` are the working file's.
   */
  workingFile?: "unstaged" | "to-be-staged";
}

export interface Link {
  /** From the repository root, with forward slashes. */
  path: string;
  kind: "symlink" | "submodule";
  /** A symlink's text, or a submodule's commit. */
  target: string;
}

/** A deleted one has the old side's target. */
export interface ChangedLink extends Link {
  status: "added" | "modified" | "deleted";
  /** Whether the working tree has it as the new side does. A submodule that is not checked out does not. */
  isOnDisk: boolean;
}

export interface ReadOptions {
  /** Whether to keep the old side's bytes. */
  oldSide: boolean;
  /** Whether to find out `convertsLineEnds` and `isGenerated`, which takes three more git processes. */
  lineEnds?: boolean;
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
  /** Absent for a change that git does not describe, such as a text from standard input. */
  repository?: Repository;
  /** Whether the paths that narrow the change include a file, changed or not. */
  isSelected(path: string): boolean;
  /** The entries of the whole repository, whatever paths narrowed the change. `read` takes these too. */
  allEntries(): Promise<ChangeEntry[]>;
  /** Every regular file of the new side, in the whole repository: sorted paths from the root. */
  listFiles(): Promise<string[]>;
  /**
   * By absolute path, each file of the whole repository whose content on one side differs from the working tree; `null`
   * for one that is only on disk. Left as they are on disk: ignored files, `node_modules`, symlinks, files above 10 MB,
   * and files outside a sparse checkout that the change did not touch.
   */
  differencesFromDisk(side: SideName): Promise<Map<string, Uint8Array | null>>;
  /** Whether a side differs from the working tree only in `differencesFromDisk`, or in a link too. */
  compareWithDisk(side: SideName): Promise<"same" | "differs-in-files" | "differs-in-links">;
  /** The paths that the old side is shown with as the new side has them. See `withNewSideOf`. */
  takenFromNewSide?: readonly string[];
  /** The new side's links, in the whole repository. */
  listLinks(): Promise<Link[]>;
  /** In the working tree, a submodule with edits counts as changed. */
  changedLinks(): Promise<ChangedLink[]>;
  /**
   * Reads entries, in their order, in a fixed number of git calls however many there are. A file from `listFiles` that
   * the change did not touch is read as an added one.
   */
  read(entries: readonly ChangeEntry[], options: ReadOptions): Promise<ChangedFile[]>;
}

export type GitChange = Change & {
  repository: Repository;
  /** `BLOB_ID PATH` for each file that differs from the base, with no id for a deleted one. */
  stagedVersions: string[];
};
