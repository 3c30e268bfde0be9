import { UserError } from "../../shared/errors";
import { describeFailure, main } from "./main";
import { describeStoppedCommit } from "./stopped-commit";
import { takeOverTerminal } from "./terminal";

export function run(): void {
  const args = process.argv.slice(2);
  const isDebugging = args.includes("--debug");
  const terminal = takeOverTerminal(isDebugging);
  let hasEnded = false;

  /** Exits once the output is flushed, without waiting for timers and watchers that a plugin left running. */
  function end(code: number): void {
    hasEnded = true;
    const stopped = describeStoppedCommit(args, code);
    if (stopped) terminal.tell(stopped);
    process.exitCode = code;
    process.stderr.write("", () => process.exit(code));
  }

  function fail(failure: unknown): void {
    if (hasEnded) return;
    terminal.tell(describeFailure(failure, isDebugging));
    end(2);
  }

  process.on("uncaughtException", fail);
  process.on("exit", () => {
    // Left alone, this would exit 0 with nothing checked.
    const remedy = "Look for a call of process.exit(), or a promise that never settles, in the config and its plugins.";
    fail(new UserError("The run ended before it was done.", { remedy }));
  });
  main(args, terminal).then(end, fail);
}
