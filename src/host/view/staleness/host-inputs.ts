import { createRequire } from "node:module";
import { isStartingCommand, watchCommands, type Starter } from "./commands";
import { DiskInputs } from "./disk-inputs";
import { EnvironmentInputs } from "./environment";
import type { InputChange } from "./file-inputs";
import { watchWorkers, type ThreadInput } from "./threads";

/** All that a host which outlives its run depends on, and cannot follow: a change to any of it ends the host. */
export class HostInputs {
  readonly disk = new DiskInputs();
  private readonly environment: EnvironmentInputs;
  private readonly commands: { command: string; givesSameOutcome(): boolean }[] = [];
  private unrepeatableCommand?: string;

  constructor(
    findStarter: () => Starter,
    private readonly describe: (change: InputChange) => string,
  ) {
    // Loaded before the view was opened: hunklint itself, and Yarn's map of packages.
    for (const file of [process.execPath, ...Object.keys(createRequire(__filename).cache)]) {
      this.disk.files.note(file, "content");
    }
    this.environment = new EnvironmentInputs(() => !isStartingCommand() && findStarter() !== undefined);
    watchCommands(findStarter, (command, givesSameOutcome) => {
      if (givesSameOutcome) this.commands.push({ command, givesSameOutcome });
      else this.unrepeatableCommand = command;
    });
    watchWorkers();
  }

  addFromThread(input: ThreadInput): void {
    if ("file" in input) this.disk.files.add(input.file);
    else if ("environment" in input) this.environment.add(input.environment);
    else this.unrepeatableCommand = input.command;
  }

  findStale(env: NodeJS.ProcessEnv): string | undefined {
    const variable = this.environment.switchTo(env);
    if (variable !== undefined) return `the environment variable ${variable} changed`;
    if (this.unrepeatableCommand !== undefined) {
      return `project code started ${this.unrepeatableCommand}, and what that reads cannot be seen`;
    }
    // Before the files, which a command may write.
    const differing = this.commands.find(({ givesSameOutcome }) => !givesSameOutcome());
    if (differing) return `the output of ${differing.command} changed`;
    const [change] = this.disk.files.findChanges();
    return change && this.describe(change);
  }
}
