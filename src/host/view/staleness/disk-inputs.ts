import { tmpdir } from "node:os";
import path from "node:path";
import { DISK } from "../overlay/disk";
import type { Aspect } from "../overlay/intercept-fs";
import { isBelow } from "../overlay/paths";
import { FileInputs, type FileInputsOptions } from "./file-inputs";
import { watchSurroundings } from "./module-inputs";

/**
 * Devices; caches of compiled code, which are checked against their sources; and Yarn's archives, which get another
 * name in `.pnp.cjs` when they change.
 */
const NO_INPUT = /^\/(?:proc|sys|dev(?!\/shm))\/|[\\/]node_modules[\\/]\.cache(?:[\\/]|$)|\.zip[\\/]node_modules[\\/]/;
const CACHES_IN_TEMPORARY_FOLDER = [`hunklint-${process.getuid?.() ?? "user"}`, "jiti", "node-jiti"];

export const MODULE_FILE = /(?<!\.d)\.(?:[cm]?[jt]s|node)$/;

/** What is read from the disk itself, whatever side is shown: configs, modules and installed packages. */
export class DiskInputs {
  readonly files: FileInputs;
  private readonly caches = CACHES_IN_TEMPORARY_FOLDER.map((name) => path.join(tmpdir(), name));
  private readonly noteSurroundings = watchSurroundings(
    (entry, aspect) => this.files.note(entry, aspect),
    (file) => this.noteManifest(file),
  );

  constructor(options: FileInputsOptions) {
    this.files = new FileInputs(DISK, options);
  }

  note(entry: string, aspect: Aspect): void {
    if (NO_INPUT.test(entry) || this.caches.some((cache) => entry === cache || isBelow(entry, cache))) return;
    this.files.note(entry, aspect);
    if (aspect === "content" && MODULE_FILE.test(entry)) this.noteSurroundings(entry);
  }

  noteManifest(file: string): void {
    this.files.note(file, "kind");
    if (DISK.kindOf(file)) this.files.note(file, "content");
  }
}
