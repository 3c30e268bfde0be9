// lint-staged hides the unstaged edits, runs its tasks on the working files, and then stages those. So under it, a
// working file that differs from the index holds an earlier task's work, and is what will be committed.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import type { Git } from "./run-git";

/** The program itself, or Node with it as the script. A shell whose command line only mentions it does not count. */
const TASK_RUNNER =
  /^(?:\S*\b(?:node|nodejs|bun)\s+(?:-\S+\s+)*(?:.*?[\\/])?|\S*[\\/])?(?:lint|nano)-staged(?:\.js|[\\/]\S*)?(?:\s|$)/;
const MAX_BACKUP_AGE_SECONDS = 600;

export async function isTaskOfRunner(git: Git): Promise<boolean> {
  const commands = ancestorCommands();
  if (commands) return commands.some((command) => TASK_RUNNER.test(command));
  // Windows cannot list them quickly. There, lint-staged shows in the stash that it keeps while it runs.
  const { stdout } = await git.attempt(["log", "--max-count=1", "--format=%ct %s", "refs/stash", "--"]);
  const [, time] = /^(\d+) .*lint-staged automatic backup/.exec(stdout.toString()) ?? [];
  return Date.now() / 1000 - Number(time) < MAX_BACKUP_AGE_SECONDS;
}

/** The command lines of the processes between this one and the git that runs the hook. */
function ancestorCommands(): string[] | undefined {
  try {
    const describe = existsSync("/proc/self/stat") ? fromProc : fromPs();
    const commands: string[] = [];
    for (let ancestor = describe(process.ppid); ancestor; ancestor = describe(ancestor.parent)) {
      if (/^(?:\S*[\\/])?git\s/.test(ancestor.command)) break;
      commands.push(ancestor.command);
    }
    return commands;
  } catch {
    return undefined;
  }
}

type Describe = (pid: number) => { parent: number; command: string } | undefined;

const fromProc: Describe = (pid) => {
  if (pid <= 1 || !existsSync(`/proc/${pid}`)) return undefined;
  const [, parent] = /.*\) \S (\d+)/s.exec(readFileSync(`/proc/${pid}/stat`, "utf8"))!;
  return { parent: Number(parent), command: readFileSync(`/proc/${pid}/cmdline`, "utf8").replaceAll("\0", " ") };
};

function fromPs(): Describe {
  const listing = execFileSync("ps", ["-Aww", "-o", "pid=,ppid=,args="], { encoding: "utf8", stdio: "pipe" });
  const rows = Array.from(listing.matchAll(/^\s*(\d+)\s+(\d+)\s+(.*)$/gm));
  const byPid = new Map(rows.map(([, pid, parent, command]) => [Number(pid), { parent: Number(parent), command }]));
  return (pid) => (pid > 1 ? byPid.get(pid) : undefined);
}
