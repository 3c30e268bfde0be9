// pre-commit and prek run every hook with one command line and a list of files, whatever they were asked to check.
import { existsSync } from "node:fs";
import { isCommitting, mergeHeadsOf, openRepository, readChange } from "../git";

export type PreCommitChange = { staged: true } | { base: string; head: string } | { scope: "all" };

/** What the framework means by a list of files: the staged change, a range of commits, or those files whole. */
export async function changeForPreCommit(cwd: string, files: readonly string[]): Promise<PreCommitChange> {
  const { PRE_COMMIT_FROM_REF: base, PRE_COMMIT_TO_REF: head } = process.env;
  if (base && head) return { base, head };
  // In a merge it also lists files that were resolved to what HEAD has.
  if (isCommitting() && mergeHeadsOf(await openRepository(cwd)).length > 0) return { staged: true };
  const { entries } = await readChange({ cwd, paths: [], staged: true });
  const staged = new Set(entries.map((entry) => entry.path));
  return files.every((file) => staged.has(file.replace(/^\.\//, ""))) ? { staged: true } : { scope: "all" };
}

/** The framework puts no `--` before the files, so a name that starts with a dash would be read as an option. */
export function guardFileNames(args: readonly string[]): string[] {
  return args.map((argument) => (argument.startsWith("-") && existsSync(argument) ? `./${argument}` : argument));
}
