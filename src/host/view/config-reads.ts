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
const SHARED_SETTINGS = /^(?:package\.json|[jt]sconfig.*\.json|\.(?!eslint).*ignore)$/;

function isPartOfConfig(name: string, aspect: Aspect): boolean {
  if (hasConfigName(name)) return true;
  if (aspect === "kind") return SCRIPT.test(name) && findCaller().kind === "module-loader";
  return SCRIPT.test(name) || findCaller().kind === "hunklint";
}

/**
 * What was read of the repository while configs and modules loaded, which happens on the disk. The ESLint config and
 * its code are always the working tree's. The data that this code reads must be the side's.
 */
export class ConfigReads {
  private readonly reads = new Map<string, FileRead>();
  private readonly ofConfig = new Set<string>();
  private readonly ofPrettier = new Set<string>();
  private readonly loadedFiles = new Set<string>();

  constructor(private readonly side: Side) {}

  /** Returns whether the answer must be the side's. */
  note(entry: string, aspect: Aspect, loading: Loading): boolean {
    if (!isInRepository(entry) || isBelow(entry, __dirname)) return false;
    if (aspect === "content") (loading === "prettier" ? this.ofPrettier : this.loadedFiles).add(entry);
    if (loading === "prettier") return false;
    this.reads.set(`${aspect} ${entry}`, { path: entry, aspect });
    if (loading === "module") return true;
    const name = path.basename(entry);
    if (aspect === "listing" || SHARED_SETTINGS.test(name)) return false;
    if (isPartOfConfig(name, aspect)) this.ofConfig.add(entry);
    return !this.ofConfig.has(entry);
  }

  noteModuleOfWorker(file: string): void {
    this.loadedFiles.add(file);
  }

  get all(): FileRead[] {
    return [...this.reads.values()];
  }

  get files(): string[] {
    const read = this.all.filter(({ aspect }) => aspect === "content").map(({ path: file }) => file);
    return read.filter((file) => DISK.kindOf(file) !== "folder");
  }

  /** Whether a file in which the side differs stays as it is on disk. */
  keepsFromDisk(file: string): boolean {
    const { side } = this;
    if (this.ofConfig.has(file)) return true;
    if (side.kindOf(file)) return false;
    // A config that is not the side's may need files that the side lacks.
    return (
      this.ofPrettier.has(file) ||
      (this.loadedFiles.has(file) && [...this.ofConfig].some((each) => side.standInFor(each)))
    );
  }
}
