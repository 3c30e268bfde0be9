import path from "node:path";
import { hasConfigName } from "../../shared/projects";
import { findCaller } from "./callers";
import { DISK } from "./overlay/disk";
import type { Aspect } from "./overlay/intercept-fs";
import { isBelow, isInRepository } from "./overlay/paths";
import type { Side } from "./overlay/side";

export interface FileRead {
  path: string;
  aspect: Aspect;
}

/** What was loading: an ESLint config with its plugins, Prettier's config, or a module that a rule asked for later. */
export type Loading = "config" | "prettier" | "module";

const SCRIPT = /\.[cm]?[jt]sx?$/;
/** Other tools read these too, and need them as the side has them. */
const SHARED_SETTINGS = /^(?:package\.json|[jt]sconfig.*\.json|\..*ignore)$/;

/**
 * What was read of the repository while configs and modules loaded, which happens on the disk. The ESLint config and
 * its code are always the working tree's. The data that this code reads must be the side's.
 */
export class ConfigReads {
  /** The first program that a config started. */
  command?: string;
  private readonly reads = new Map<string, FileRead>();
  private readonly ofConfig = new Set<string>();
  private readonly loadedFiles = new Set<string>();

  /** Returns whether the answer must be the side's. */
  note(entry: string, aspect: Aspect, loading: Loading): boolean {
    if (!isInRepository(entry) || isBelow(entry, __dirname)) return false;
    if (aspect === "content") this.loadedFiles.add(entry);
    if (loading === "prettier") return false;
    this.reads.set(`${aspect} ${entry}`, { path: entry, aspect });
    if (loading === "module") return true;
    if (aspect === "listing") return false;
    const name = path.basename(entry);
    if (SHARED_SETTINGS.test(name) && name !== ".eslintignore") return false;
    const isConfig = SCRIPT.test(name) || hasConfigName(name) || findCaller().kind === "hunklint";
    if (isConfig) this.ofConfig.add(entry);
    return !isConfig && aspect === "content";
  }

  noteInWorker(module: string): void {
    this.loadedFiles.add(module);
  }

  get all(): FileRead[] {
    return [...this.reads.values()];
  }

  get files(): string[] {
    return this.all.flatMap(({ path: file, aspect }) =>
      aspect === "content" && DISK.kindOf(file) !== "folder" ? file : [],
    );
  }

  /** Whether the file stays as it is on disk. Without one that was never added, the config would not load. */
  keepsFromDisk(file: string, side: Side): boolean {
    return this.ofConfig.has(file) || (this.loadedFiles.has(file) && !side.kindOf(file));
  }
}
