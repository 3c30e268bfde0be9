import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

export interface Ancestor {
  pid: number;
  command: string;
}

/** The processes between this one and the git that runs the hook. Nothing if the system cannot list them. */
export function hookProcesses(): Ancestor[] | undefined {
  try {
    const describe = existsSync("/proc/self/stat") ? fromProc : fromPs();
    const ancestors: Ancestor[] = [];
    for (let pid = process.ppid, found = describe(pid); found; pid = found.parent, found = describe(pid)) {
      if (/^(?:\S*[\\/])?git\s/.test(found.command)) break;
      ancestors.push({ pid, command: found.command });
    }
    return ancestors;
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
