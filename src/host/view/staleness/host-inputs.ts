import { createRequire } from "node:module";
import { DISK } from "../overlay/disk";
import type { InstalledPackage } from "../packages";
import { isStartingCommand } from "../past-overlay/commands";
import { DiskInputs } from "./disk-inputs";
import { EnvironmentInputs } from "./environment";
import { describeChange, FileInputs, type Observation } from "./file-inputs";
import type { ManifestFields } from "./manifest-fields";
import { mayLookFor } from "./settings-readers";

/** What a host that outlives its run depends on, and cannot follow: a change to any of it ends the host. */
export class HostInputs {
  readonly disk: DiskInputs;
  readonly environment: EnvironmentInputs;
  /** What the workers of known plugins have listed or looked for. */
  private readonly searches = new Map<InstalledPackage, FileInputs>();

  constructor(isProjectCodeRunning: () => boolean, manifests: ManifestFields) {
    this.disk = new DiskInputs({ manifests });
    // Loaded before the view was opened: hunklint itself, and Yarn's map of packages.
    for (const file of [process.execPath, ...Object.keys(createRequire(__filename).cache)]) {
      this.disk.files.note(file, "content");
    }
    this.environment = new EnvironmentInputs(() => !isStartingCommand() && isProjectCodeRunning());
  }

  addFromThread(observation: Observation, plugin: InstalledPackage | undefined): void {
    if (!plugin || observation.aspect === "content") return this.disk.files.add(observation);
    if (!this.searches.has(plugin)) this.searches.set(plugin, new FileInputs(DISK));
    this.searches.get(plugin)!.add(observation);
  }

  findChangedFile(): string | undefined {
    const { changes } = this.disk.files.compare();
    for (const [plugin, inputs] of this.searches) {
      const comparison = inputs.compare();
      changes.push(...comparison.changes.filter(({ path }) => mayLookFor(plugin, path)));
      comparison.accept();
    }
    return changes[0] && describeChange(changes[0]);
  }
}
