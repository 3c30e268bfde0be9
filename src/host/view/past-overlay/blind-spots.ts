import path from "node:path";
import type { ConfigReads, FileRead } from "../config-reads";
import { DISK } from "../overlay/disk";
import type { Aspect } from "../overlay/intercept-fs";
import { nameOf } from "../overlay/paths";
import type { Side } from "../overlay/side";
import type { InstalledPackage } from "../packages";
import { isOwnManifest, type ManifestFields } from "../staleness/manifest-fields";
import { mayLookFor } from "../staleness/settings-readers";
import type { UnseenReaders } from "./unseen-readers";

interface DiskRead extends FileRead {
  /** The known plugin whose worker asked. */
  plugin?: InstalledPackage;
}

/**
 * Where project code has read the disk, and not the side. That does no harm as long as we know what it read, and the
 * side has the same there.
 */
export class BlindSpots {
  private readonly reads = new Map<string, DiskRead>();
  /** Those that have not been compared with this side. */
  private unchecked: DiskRead[] = [];
  /** Whether an unseen reader may have been handed texts that are not the disk's. */
  private isReaderMisled = false;

  constructor(
    private readonly side: Side,
    private readonly unseen: UnseenReaders,
    private readonly configs: ConfigReads,
    private readonly manifests: ManifestFields,
  ) {}

  get isEmpty(): boolean {
    return this.reads.size === 0 && this.unseen.ofSide === undefined;
  }

  note(entry: string, aspect: Aspect, plugin?: InstalledPackage): void {
    const [key, read] = [`${aspect} ${entry} ${plugin?.folder}`, { path: entry, aspect, plugin }];
    if (!this.reads.has(key)) this.unchecked.push(read);
    this.reads.set(key, read);
  }

  /** A reader that lasts ends the host between runs. */
  startRun(): void {
    this.isReaderMisled = false;
  }

  onNewSide(): void {
    this.unchecked = [...this.reads.values()];
  }

  /** Why the overlay is not enough to show this side, if it is not. */
  findReason(): string | undefined {
    const differing = [...this.side.standIns].some((standIn) => !this.configs.keepsFromDisk(standIn.path));
    this.isReaderMisled ||= differing && this.unseen.ofSide !== undefined;
    if (this.isReaderMisled) return this.unseen.ofSide;
    if (!differing) return undefined;
    const read = this.unchecked.find((each) => this.differs(each));
    // Code may yet use another field of a manifest.
    if (!read) this.unchecked = this.unchecked.filter((each) => isOwnManifest(each.path));
    return read && `project code read ${nameOf(read.path)} from the disk`;
  }

  private differs({ path: entry, aspect, plugin }: DiskRead): boolean {
    const { side } = this;
    const standIn = side.standInBehind(entry);
    if (!standIn || this.configs.keepsFromDisk(standIn.path)) return false;
    if (standIn.kind !== DISK.kindOf(entry)) return aspect === "content" || mayLookFor(plugin, entry);
    if (aspect === "listing") {
      const [onSide, onDisk] = [side.entriesOf(entry), DISK.entriesOf(entry)];
      const names = [...onSide.keys(), ...onDisk.keys()].filter((name) => onSide.get(name) !== onDisk.get(name));
      return names.some((name) => mayLookFor(plugin, path.join(entry, name)));
    }
    if (aspect === "kind" || standIn.kind !== "file") return false;
    const [onSide, onDisk] = [standIn.bytes, DISK.read(entry) ?? []].map((bytes) => Buffer.from(bytes).toString());
    return !isOwnManifest(entry) || !this.manifests.differOnlyInUnusedFields(entry, onSide, onDisk);
  }
}
