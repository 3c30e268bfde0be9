// lint-staged hides the unstaged edits, runs its tasks on the working files, and then stages those. So under it, a
// working file that differs from the index holds an earlier task's work, and is what will be committed.
import { hookProcesses } from "./hook-processes";
import type { Git } from "./run-git";

/** The program itself, or Node with it as the script. A shell whose command line only mentions it does not count. */
const TASK_RUNNER =
  /^(?:\S*\b(?:node|nodejs|bun)\s+(?:-\S+\s+)*(?:.*?[\\/])?|\S*[\\/])?(?:lint|nano)-staged(?:\.js|[\\/]\S*)?(?:\s|$)/;
const MAX_BACKUP_AGE_SECONDS = 600;

export async function isTaskOfRunner(git: Git): Promise<boolean> {
  const ancestors = hookProcesses();
  if (ancestors) return ancestors.some(({ command }) => TASK_RUNNER.test(command));
  // Windows cannot list them quickly. There, lint-staged shows in the stash that it keeps while it runs.
  const { stdout } = await git.attempt(["log", "--max-count=1", "--format=%ct %s", "refs/stash", "--"]);
  const [, time] = /^(\d+) .*lint-staged automatic backup/.exec(stdout.toString()) ?? [];
  return Date.now() / 1000 - Number(time) < MAX_BACKUP_AGE_SECONDS;
}
