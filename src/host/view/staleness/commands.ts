// What a child process reads cannot be seen.
import childProcess from "node:child_process";
import { syncBuiltinESMExports } from "node:module";

type StartProcess = (...args: unknown[]) => unknown;

/** Who is starting a process: a config or module that loads, other project code, or none of the project's. */
export type Starter = "config" | "project" | undefined;

/** The output and the exit status, whether they were returned or thrown. */
function outcomeOf(result: unknown): string {
  if (typeof result === "string" || Buffer.isBuffer(result)) return result.toString();
  const { status, code, stdout, stderr, error } = Object(result);
  return [status, code, error?.code, stdout, stderr].join("\0");
}

let isStarting = false;

/** Node copies the whole environment for a child, which says nothing of what the project reads. */
export const isStartingCommand = (): boolean => isStarting;

function starting<Result>(start: () => Result): Result {
  const before = isStarting;
  isStarting = true;
  try {
    return start();
  } finally {
    isStarting = before;
  }
}

/**
 * Calls `onCommand` for each process that project code starts. If a config waited for it, `givesSameOutcome` runs it
 * again, as a fresh host would.
 */
export function watchCommands(
  findStarter: () => Starter,
  onCommand: (command: string, givesSameOutcome?: () => boolean) => void,
): void {
  for (const name of ["spawnSync", "execSync", "execFileSync"] as const) {
    const plain = childProcess[name] as StartProcess;
    const attempt = (args: unknown[]) => {
      try {
        return { result: starting(() => plain(...args)), isThrown: false };
      } catch (error) {
        return { result: error, isThrown: true };
      }
    };
    Reflect.set(childProcess, name, (...args: unknown[]) => {
      const starter = isStarting ? undefined : findStarter();
      const { result, isThrown } = attempt(args);
      const outcome = starter === "config" ? outcomeOf(result) : undefined;
      if (starter === "config") onCommand(String(args[0]), () => outcomeOf(attempt(args).result) === outcome);
      else if (starter) onCommand(String(args[0]));
      if (isThrown) throw result;
      return result;
    });
  }

  const { prototype } = childProcess.ChildProcess as unknown as { prototype: { spawn: StartProcess } };
  const { spawn } = prototype;
  prototype.spawn = function (options) {
    if (findStarter()) onCommand(String(Object(options).file));
    return spawn.call(this, options);
  };
  syncBuiltinESMExports();
}
