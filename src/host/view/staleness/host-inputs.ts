import { createRequire } from "node:module";
import { isStartingCommand, type StartedCommand, type Starter } from "../past-overlay/commands";
import { DiskInputs } from "./disk-inputs";
import { EnvironmentInputs } from "./environment";
import { describeChange } from "./file-inputs";
import type { ManifestFields } from "./manifest-fields";

/** All that a host which outlives its run depends on, and cannot follow: a change to any of it ends the host. */
export class HostInputs {
  readonly disk: DiskInputs;
  readonly environment: EnvironmentInputs;
  /** A program or an add-on that may still hold what it read. */
  unseenReader?: string;
  private readonly commandsOfConfigs = new Map<string, StartedCommand>();

  constructor(findStarter: () => Starter, manifests: ManifestFields) {
    this.disk = new DiskInputs({ manifests });
    // Loaded before the view was opened: hunklint itself, and Yarn's map of packages.
    for (const file of [process.execPath, ...Object.keys(createRequire(__filename).cache)]) {
      this.disk.files.note(file, "content");
    }
    this.environment = new EnvironmentInputs(() => !isStartingCommand() && findStarter() !== undefined);
  }

  /** A config that loads again starts its commands again. `place` tells those of one load apart. */
  addCommandOfConfig(command: StartedCommand, place: number): void {
    const key = `${place} ${command.line}`;
    if (!this.commandsOfConfigs.has(key)) this.commandsOfConfigs.set(key, command);
  }

  findStale(): string | undefined {
    if (this.unseenReader !== undefined) return `${this.unseenReader}, and what that reads cannot be seen`;
    // Before the files, which a command may write.
    const differing = [...this.commandsOfConfigs.values()].find((command) => !command.givesSameOutcome!());
    if (differing) return `the output of ${differing.program} changed`;
    const [change] = this.disk.files.compare().changes;
    return change && describeChange(change);
  }
}
