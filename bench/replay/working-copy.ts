// A repository of our own, in which the commits of a clone are made again.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { git, TOOL_ENV } from "../changes/workspace";

export interface ReplayedCommit {
  id: string;
  /** Paths from the root. */
  written: string[];
  deleted: string[];
}

const records = (output: string) => output.split("\0").slice(0, -1);

function describeCommit(clone: string, id: string): ReplayedCommit {
  const list = (filter: string) =>
    records(git(clone, "diff", "-z", "--name-only", "--no-renames", filter, `${id}^`, id));
  return { id, written: list("--diff-filter=d"), deleted: list("--diff-filter=D") };
}

/** The commits up to the clone's HEAD, oldest first, of which `count` pass the test. */
export function lastCommits(clone: string, count: number, counts: (commit: ReplayedCommit) => boolean) {
  const commits: ReplayedCommit[] = [];
  for (const id of git(clone, "rev-list", "--first-parent", "--min-parents=1", "HEAD").trim().split("\n")) {
    commits.unshift(describeCommit(clone, id));
    if (commits.filter(counts).length === count) break;
  }
  return commits;
}

/** Links inside a `node_modules` stay as they are, so those to workspace packages lead to the copy's. */
function copyPackages(clone: string, copy: string): void {
  const ignored = records(git(clone, "ls-files", "-z", "-oi", "--exclude=node_modules", "--directory"));
  for (const folder of ignored.filter((name) => path.basename(name) === "node_modules")) {
    const [from, to] = [realpathSync(path.join(clone, folder)), path.resolve(copy, folder)];
    mkdirSync(path.dirname(to), { recursive: true });
    if (spawnSync("cp", ["-al", from, to]).status === 0) continue;
    rmSync(to, { recursive: true, force: true });
    execFileSync("cp", ["-a", from, to]);
  }
}

/** A new repository with the files of `start`, and the clone's packages. */
export function createCopy(clone: string, start: string): string {
  const copy = path.join(realpathSync(mkdtempSync(path.join(tmpdir(), "hunklint-replay-"))), path.basename(clone));
  git(path.dirname(copy), "clone", "--quiet", "--shared", "--no-checkout", clone, copy);
  git(copy, "symbolic-ref", "HEAD", "refs/heads/hunklint-replay");
  git(copy, "read-tree", start);
  // A partial or trimmed clone lacks its largest files, which then count as deleted.
  spawnSync("git", ["checkout-index", "--all"], { cwd: copy, env: TOOL_ENV });
  git(copy, "add", "--update");
  mkdirSync(path.join(copy, ".git/info"), { recursive: true });
  writeFileSync(path.join(copy, ".git/info/exclude"), "node_modules\n");
  commitStaged(copy);
  copyPackages(clone, copy);
  return copy;
}

/** Only the commit's own paths are written, so a fault that was planted elsewhere stays, as an old finding. */
export function stage(copy: string, { id, written, deleted }: ReplayedCommit): void {
  const withPaths = (paths: string[], ...args: string[]) => {
    const fromInput = ["--literal-pathspecs", ...args, "--pathspec-from-file=-", "--pathspec-file-nul"];
    if (paths.length > 0) execFileSync("git", fromInput, { cwd: copy, env: TOOL_ENV, input: paths.join("\0") });
  };
  withPaths(deleted, "rm", "--quiet", "--force", "--ignore-unmatch");
  withPaths(written, "checkout", "--quiet", id);
}

export function commitStaged(copy: string): void {
  git(copy, "commit", "--quiet", "--no-verify", "--allow-empty", "--message", "replayed");
}
