import { findCallingPackages } from "../callers";
import type { InstalledPackage } from "../packages";
import { mayReadFiles, type StartedCommand } from "./commands";

/** The programs, add-ons and workers that project code has used, and whose reads we cannot see. */
export class UnseenReaders {
  /** Describes the first that may have read the repository for a config or a rule. */
  ofSide?: string;
  /** The first such program that a config started. */
  commandOfConfig?: string;
  /** The packages that waited for a program since the last reload, if any rule did. They may keep its output. */
  commandHolders?: Set<InstalledPackage>;
  private hasCommandOfRule = false;
  /** Describes the first that is still there, and may hold what it read. */
  private lasting?: string;
  private readonly commandsOfConfigs = new Map<string, StartedCommand>();
  private commandsSinceReload = 0;

  /** Whether a result may depend on something that nobody can check. */
  get hideInputs(): boolean {
    return this.hasCommandOfRule || (this.ofSide ?? this.lasting) !== undefined;
  }

  add(description: string, mayReadSide = true): void {
    this.lasting ??= description;
    if (mayReadSide) this.ofSide ??= description;
  }

  /** Prettier's config is always the working tree's. */
  addCommand(command: StartedCommand, { isForPrettier }: { isForPrettier: boolean }): void {
    const description = `project code started ${command.program}`;
    if (mayReadFiles(command) && !isForPrettier) {
      this.ofSide ??= description;
      if (command.starter === "config") this.commandOfConfig ??= command.program;
    }
    if (!command.givesSameOutcome) return this.add(description, false);
    if (command.starter === "config") {
      // A config that is loaded afresh starts the same commands again.
      const key = `${this.commandsSinceReload++} ${command.line}`;
      return void (this.commandsOfConfigs.has(key) || this.commandsOfConfigs.set(key, command));
    }
    this.hasCommandOfRule = true;
    this.commandHolders = new Set([...(this.commandHolders ?? []), ...findCallingPackages()]);
  }

  onReload(): void {
    this.commandsSinceReload = 0;
    this.commandHolders = undefined;
  }

  /** Why the host cannot serve another run. It starts the configs' commands again, as a fresh host would. */
  findStale(): string | undefined {
    if (this.lasting !== undefined) return `${this.lasting}, and what that reads cannot be seen`;
    const differing = [...this.commandsOfConfigs.values()].find((command) => !command.givesSameOutcome!());
    return differing && `the output of ${differing.program} changed`;
  }
}
