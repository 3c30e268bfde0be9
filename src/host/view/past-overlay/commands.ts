// What a child process reads cannot be seen.
import childProcess from "node:child_process";
import { syncBuiltinESMExports } from "node:module";
import { guardProgram } from "../staged-code";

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

export interface StartedCommand {
  program: string;
  /** The program with its arguments. */
  line: string;
  starter: NonNullable<Starter>;
  /** Present if it was waited for. It runs the command again, as a fresh host would. */
  givesSameOutcome?(): boolean;
}

/** These ask where the repository is or what the machine has, and read none of the project's files. */
const READS_NO_FILES =
  /^(?:git (?:rev-parse|config|remote|rev-list --max-parents=0) |(?:which )?ldd\b|getconf |\S+ (?:--version|-v)$)/;

export const mayReadFiles = ({ line }: Pick<StartedCommand, "line">): boolean => !READS_NO_FILES.test(line);

/** Calls `onCommand` for each process that project code starts. */
export function watchCommands(findStarter: () => Starter, onCommand: (command: StartedCommand) => void): void {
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
      if (starter) guardProgram();
      const { result, isThrown } = attempt(args);
      if (starter) {
        const [program, outcome] = [String(args[0]), outcomeOf(result)];
        const line = [program, ...(Array.isArray(args[1]) ? args[1] : [])].join(" ");
        const givesSameOutcome = () => (guardProgram(), outcomeOf(attempt(args).result) === outcome);
        onCommand({ program, line, starter, givesSameOutcome });
      }
      if (isThrown) throw result;
      return result;
    });
  }

  const { prototype } = childProcess.ChildProcess as unknown as { prototype: { spawn: StartProcess } };
  const { spawn } = prototype;
  prototype.spawn = function (options) {
    const starter = findStarter();
    if (starter) {
      guardProgram();
      const { file, args = [file] } = Object(options);
      onCommand({ program: String(file), line: args.join(" "), starter });
    }
    return spawn.call(this, options);
  };
  syncBuiltinESMExports();
}
