import { tmpdir } from "node:os";
import path from "node:path";
import { DISK } from "../overlay/disk";
import type { Aspect } from "../overlay/intercept-fs";
import { isBelow } from "../overlay/paths";
import { FileInputs, type Observation } from "./file-inputs";
import { ModuleInputs } from "./module-inputs";

/**
 * Devices; caches of compiled code, which are checked against their sources; and Yarn's archives, which get another
 * name in `.pnp.cjs` when they change.
 */
const NO_INPUT = /^\/(?:proc|sys|dev(?!\/shm))\/|[\\/]node_modules[\\/]\.cache(?:[\\/]|$)|\.zip[\\/]node_modules[\\/]/;
const CACHES_IN_TEMPORARY_FOLDER = [`hunklint-${process.getuid?.() ?? "user"}`, "jiti", "node-jiti"];

const MODULE = /(?<!\.d)\.(?:[cm]?[jt]s|node)$/;

/** What is read from the disk itself, whatever side is shown: configs, modules and installed packages. */
export class DiskInputs {
  readonly files: FileInputs;
  private readonly modules: ModuleInputs;
  private readonly caches = CACHES_IN_TEMPORARY_FOLDER.map((name) => path.join(tmpdir(), name));

  constructor(onNew?: (observation: Observation) => void) {
    this.files = new FileInputs(DISK, onNew);
    this.modules = new ModuleInputs(this.files);
  }

  note(entry: string, aspect: Aspect): void {
    if (NO_INPUT.test(entry) || this.caches.some((cache) => entry === cache || isBelow(entry, cache))) return;
    this.files.note(entry, aspect);
    if (aspect === "content" && MODULE.test(entry)) this.modules.noteSurroundings(entry);
  }
}
