import { createRequire } from "node:module";
import { isStartingCommand } from "../past-overlay/commands";
import { DiskInputs } from "./disk-inputs";
import { EnvironmentInputs } from "./environment";
import { describeChange } from "./file-inputs";
import type { ManifestFields } from "./manifest-fields";

/** What a host that outlives its run depends on, and cannot follow: a change to any of it ends the host. */
export class HostInputs {
  readonly disk: DiskInputs;
  readonly environment: EnvironmentInputs;

  constructor(isProjectCodeRunning: () => boolean, manifests: ManifestFields) {
    this.disk = new DiskInputs({ manifests });
    // Loaded before the view was opened: hunklint itself, and Yarn's map of packages.
    for (const file of [process.execPath, ...Object.keys(createRequire(__filename).cache)]) {
      this.disk.files.note(file, "content");
    }
    this.environment = new EnvironmentInputs(() => !isStartingCommand() && isProjectCodeRunning());
  }

  findChangedFile(): string | undefined {
    const [change] = this.disk.files.compare().changes;
    return change && describeChange(change);
  }
}
