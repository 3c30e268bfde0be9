// Checks a side out in a folder of ours. The user's repository is only read: the index and new objects are our own.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { IndexCopy, UNSEEN_WRITE } from "./index-file";
import type { Repository } from "./repository";
import type { Git } from "./run-git";
import { withScratch } from "./scratch";

/** A commit or tree, or the index. */
export type StoredVersion = { tree: string } | "index";

export interface Checkout {
  /** The paths in the folder that the version does not have. A folder stands for all that it holds. */
  others: string[];
  submodules: { path: string; commit: string }[];
}

const SUBMODULE_RECORD = /^. 160000 (\w+) \d\t(.*)$/s;

function commonFolderOf({ gitDir }: Repository): string {
  const pointer = path.join(gitDir, "commondir");
  return existsSync(pointer) ? path.resolve(gitDir, readFileSync(pointer, "utf8").trim()) : gitDir;
}

/** Git works in the folder as in a linked worktree, though the user's repository has no record of it. */
function writeGitFolder(repository: Repository, folder: string, version: StoredVersion): string {
  const gitFolder = path.join(folder, ".git");
  const isCommit = version !== "index" && version.tree !== repository.emptyTree;
  mkdirSync(gitFolder, { recursive: true });
  writeFileSync(path.join(gitFolder, "commondir"), `${commonFolderOf(repository)}\n`);
  writeFileSync(
    path.join(gitFolder, "HEAD"),
    `${(isCommit ? version.tree : repository.head) ?? "ref: refs/heads/none"}\n`,
  );
  // Left by a run that was killed. The caller has the folder to itself.
  rmSync(path.join(gitFolder, "index.lock"), { force: true });
  return gitFolder;
}

/** Git that reads the repository's objects, and writes new ones to `scratch`. */
function writingObjectsTo(scratch: string, repository: Repository): Git {
  const { git } = repository;
  const objects = path.resolve(
    git.cwd,
    git.env.GIT_OBJECT_DIRECTORY ?? path.join(commonFolderOf(repository), "objects"),
  );
  mkdirSync(path.join(scratch, "objects", "info"), { recursive: true });
  writeFileSync(path.join(scratch, "objects", "info", "alternates"), `${objects}\n`);
  return git.withEnv({ GIT_OBJECT_DIRECTORY: path.join(scratch, "objects") });
}

/** Writes only the files that differ from those in `folder`, through the user's filters and line end settings. */
export function checkOut(repository: Repository, version: StoredVersion, folder: string): Promise<Checkout> {
  const gitFolder = writeGitFolder(repository, folder, version);
  return withScratch(async (scratch) => {
    const config = [...UNSEEN_WRITE, "index.sparse=false", "core.untrackedCache=false"];
    const source = version === "index" ? writingObjectsTo(scratch, repository) : repository.git;
    const [tree] =
      version === "index"
        ? await new IndexCopy(source, repository.indexFile, scratch).git.lines(["write-tree", "--missing-ok"], {
            config,
          })
        : [version.tree];
    const git = source.in(folder).withEnv({
      GIT_DIR: repository.gitDir,
      GIT_WORK_TREE: folder,
      GIT_INDEX_FILE: path.join(gitFolder, "index"),
      // Git LFS would download files that no linter reads.
      GIT_LFS_SKIP_SMUDGE: "1",
    });
    await git.run(["read-tree", "--reset", "-u", "--no-recurse-submodules", tree], { config });

    const checkout: Checkout = { others: [], submodules: [] };
    for (const record of await git.records(["ls-files", "-z", "-t", "--stage", "--others", "--directory"], {
      config,
    })) {
      const [, commit, submodule] = SUBMODULE_RECORD.exec(record) ?? [];
      if (submodule) checkout.submodules.push({ path: submodule, commit });
      else if (record.startsWith("? ")) checkout.others.push(record.slice(2).replace(/\/$/, ""));
    }
    return checkout;
  }, gitFolder);
}

/** The ignored files and folders of the working tree, and its installed packages even where nothing ignores them. */
export async function listIgnored({ git }: Repository): Promise<string[]> {
  const flags = ["-z", "--others", "--ignored", "--exclude-standard", "--exclude=node_modules", "--directory"];
  return (await git.records(["ls-files", ...flags])).map((record) => record.replace(/\/$/, ""));
}
