// Some hook managers take the unstaged edits out of the working files, keep them in a patch, and apply that after the
// hook. If a file has other lines by then, its edits can land in other code.
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import { hookProcesses, type Ancestor } from "./hook-processes";
import { isCommitting } from "./operations";
import type { Repository } from "./repository";

export interface HiddenEdits {
  manager: string;
  /** For each hunk, the lines by which git will find its place. Absent if it goes by line number. */
  contexts?: string[][];
}

interface Patch {
  manager: string;
  file: string;
  hasContext: boolean;
}

/** An older patch was left by a run that crashed. */
const MAX_PATCH_AGE_MS = 60 * 60 * 1000;
const LIST_FILES = ["apply", "--numstat", "-z", "--unidiff-zero", "--whitespace=nowarn"];
const MANAGER_COMMAND = /lefthook|(?:lint|nano)-staged/;

/** By path, those of `files` whose unstaged edits a hook manager is holding. */
export async function findHiddenEdits(
  repository: Repository,
  files: readonly string[],
): Promise<Map<string, HiddenEdits>> {
  const hidden = new Map<string, HiddenEdits>();
  for (const { manager, file, hasContext } of [...patchesInGitFolder(repository), ...patchesInCache(repository)]) {
    const { status, stdout } = await repository.git.attempt([...LIST_FILES, file]);
    // A patch that git cannot read may hold any file.
    const paths = status === 0 ? Array.from(stdout.toString().matchAll(/\t.*?\t([^\0]+)\0/gs), ([, at]) => at) : files;
    const sections = readFileSync(file, "utf8")
      .split(/(?<=^|\n)diff --git /)
      .slice(1);
    const showsContext = hasContext && status === 0 && sections.length === paths.length;
    paths.forEach((patched, index) => {
      if (!files.includes(patched)) return;
      hidden.set(patched, { manager, ...(showsContext && { contexts: contextsOf(sections[index]) }) });
    });
  }
  return hidden;
}

function patchesInGitFolder({ git, gitDir }: Repository): Patch[] {
  const link = path.join(gitDir, "commondir");
  const commonDir = existsSync(link) ? path.resolve(gitDir, readFileSync(link, "utf8").trim()) : gitDir;
  const patches = [
    // From 2.3 on, lefthook adds the name of a linked worktree.
    ...recentFiles(path.join(commonDir, "info"), /^lefthook-unstaged(?:\..+)?\.patch$/).map((file) => [
      "lefthook",
      file,
    ]),
    ...recentFiles(gitDir, /^lint-staged_unstaged\.patch$/).map((file) => ["lint-staged", file]),
    ...recentFiles(gitDir, /^nano-staged_partial\.patch$/).map((file) => ["nano-staged", file]),
  ].map(([manager, file]) => ({ manager, file, hasContext: false }));
  if (patches.length === 0) return [];
  if (hookProcesses()?.some(({ command }) => MANAGER_COMMAND.test(command)) !== false) return patches;
  // No manager is running, so a patch was left behind. lint-staged leaves its own after every run.
  return isCommitting(git.env) ? patches.filter(({ manager }) => manager !== "lint-staged") : [];
}

/** pre-commit and prek keep the patches of all repositories for good, and end each name with their process id. */
function patchesInCache({ git: { env } }: Repository): Patch[] {
  if (!env.PRE_COMMIT) return [];
  const cache = env.XDG_CACHE_HOME || path.join(homedir(), ".cache");
  const folders = {
    "pre-commit": env.PRE_COMMIT_HOME || path.join(cache, "pre-commit"),
    prek: path.join(env.PREK_HOME || path.join(env.LOCALAPPDATA || cache, "prek"), "patches"),
  };
  const ancestors = hookProcesses();
  const isOfThisRun = (file: string) => (ancestor: Ancestor) =>
    file.replace(/\.patch$/, "").endsWith(`-${ancestor.pid}`);
  return Object.entries(folders).flatMap(([manager, folder]) =>
    recentFiles(folder, /^(?:patch)?\d+-\d+(?:\.patch)?$/)
      .filter((file) => ancestors?.some(isOfThisRun(file)) ?? true)
      .map((file) => ({ manager, file, hasContext: true })),
  );
}

function recentFiles(folder: string, name: RegExp): string[] {
  const names = existsSync(folder) ? readdirSync(folder).filter((entry) => name.test(entry)) : [];
  return names
    .map((entry) => path.join(folder, entry))
    .filter((file) => {
      const stats = statSync(file, { throwIfNoEntry: false });
      return stats !== undefined && stats.size > 0 && Date.now() - stats.mtimeMs < MAX_PATCH_AGE_MS;
    });
}

function contextsOf(section: string): string[][] {
  const hunks = section.split(/\n@@ [^\n]*/).slice(1);
  return hunks.map((hunk) => hunk.split("\n").flatMap((line) => (/^[ -]/.test(line) ? line.slice(1) : [])));
}
