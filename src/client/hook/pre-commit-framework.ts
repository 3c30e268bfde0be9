// pre-commit and prek run every hook with one command line and a list of files, whatever they were asked to check.
import { existsSync } from "node:fs";
import { isCommitting, mergeHeadsOf, openRepository, readChange } from "../git";

export type PreCommitOptions =
  { staged: true } | { base: string; head: string; fix: false } | { scope: "all"; stage: true };

/** What the framework means by a list of files: the staged change, a range of commits, or those files whole. */
export async function optionsForPreCommit(files: readonly string[]): Promise<PreCommitOptions> {
  const { PRE_COMMIT_FROM_REF: base, PRE_COMMIT_TO_REF: head } = process.env;
  if (base && head) return { base, head, fix: false };
  return (await areStaged(files)) ? { staged: true } : { scope: "all", stage: true };
}

async function areStaged(files: readonly string[]): Promise<boolean> {
  const context = { cwd: process.cwd(), env: process.env };
  // In a merge the list also has the files that come whole from one parent.
  if (isCommitting(context.env) && mergeHeadsOf(await openRepository(context)).length > 0) return true;
  const { entries } = await readChange({ ...context, paths: [], staged: true });
  const staged = new Set(entries.map((entry) => entry.path));
  return files.every((file) => staged.has(file.replace(/^\.\//, "")));
}

/** The framework puts no `--` before the files, so a name that starts with a dash would be read as an option. */
export function guardFileNames(args: readonly string[]): string[] {
  return args.map((argument) => (argument.startsWith("-") && existsSync(argument) ? `./${argument}` : argument));
}
