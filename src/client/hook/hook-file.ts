import { chmodSync, mkdirSync, realpathSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { messageOf, UserError } from "../../shared/errors";
import { findHooksFolder, findRepository, type Repository } from "../git";
import { findProject, relativePath, type HookedPackage } from "./project";
import { hookScript, readHook, type Check, type Hook } from "./script";

/** The repository's pre-commit hook, whoever wrote it, as seen from the folder that a command runs in. */
export interface HookFile extends Hook {
  repository: Repository;
  project: HookedPackage;
  file: string;
  /** The path as messages give it. */
  shown: string;
  servesAllRepositories: boolean;
}

export async function openHookFile(cwd: string): Promise<HookFile> {
  const repository = await findRepository({ cwd, env: process.env });
  if (!repository) {
    throw new UserError(`Cannot find a git repository at ${cwd}.`, {
      remedy: "Run the command in a repository's working tree, with git on the PATH.",
    });
  }
  const { folder, servesAllRepositories } = await findHooksFolder(repository);
  const file = path.join(folder, "pre-commit");
  const shown = relativePath(cwd, file);
  const project = findProject(realpathSync.native(cwd), repository.root);
  return { ...explainingErrors(shown, () => readHook(file)), repository, project, file, shown, servesAllRepositories };
}

/** Writes the script that makes these checks. With none, removes it. */
export function writeHookFile({ file, shown }: HookFile, checks: readonly Check[]): void {
  explainingErrors(shown, () => (checks.length > 0 ? writeScript(file, hookScript(checks)) : rmSync(file)));
}

/** A half-written script would run as a hook that checks nothing. */
function writeScript(file: string, script: string): void {
  const temporary = `${file}.hunklint-${process.pid}`;
  mkdirSync(path.dirname(file), { recursive: true });
  try {
    writeFileSync(temporary, script);
    chmodSync(temporary, 0o755);
    renameSync(temporary, file);
  } finally {
    rmSync(temporary, { force: true });
  }
}

function explainingErrors<T>(shown: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new UserError(`Cannot change the hook at ${shown}: ${messageOf(error)}`, {
      remedy: "Check the folder's permissions, and that `git config core.hooksPath` is unset or names a folder.",
      cause: error,
    });
  }
}
