import type { FileRead } from "../config-reads";
import { DISK, type Files } from "../overlay/disk";
import type { Aspect } from "../overlay/intercept-fs";
import { nameOf } from "../overlay/paths";
import type { Side } from "../overlay/side";
import { isOwnManifest, type ManifestFields } from "../staleness/manifest-fields";

const namesIn = (files: Files, folder: string) => [...files.entriesOf(folder).keys()].sort().join("/");

/**
 * Where project code has read the disk, and not the side. That does no harm as long as we know what it read, and the
 * side has the same there.
 */
export class BlindSpots {
  /** A program or an add-on, whose reads we do not know. */
  unseenReader?: string;
  private readonly reads = new Map<string, FileRead>();
  /** Those that have not been compared with this side. */
  private unchecked: FileRead[] = [];

  constructor(
    private readonly side: Side,
    private readonly manifests: ManifestFields,
    private readonly keepsFromDisk: (file: string) => boolean,
  ) {}

  get isEmpty(): boolean {
    return this.reads.size === 0 && this.unseenReader === undefined;
  }

  note(entry: string, aspect: Aspect): void {
    const [key, read] = [`${aspect} ${entry}`, { path: entry, aspect }];
    if (!this.reads.has(key)) this.unchecked.push(read);
    this.reads.set(key, read);
  }

  onNewSide(): void {
    this.unchecked = [...this.reads.values()];
  }

  /** Why the overlay is not enough to show this side, if it is not. */
  findReason(): string | undefined {
    const differing = [...this.side.standIns].some(({ path }) => !this.keepsFromDisk(path));
    if (!differing) return undefined;
    if (this.unseenReader !== undefined) return this.unseenReader;
    this.unchecked = this.unchecked.filter((read) => this.differs(read));
    const [read] = this.unchecked;
    return read && `project code read ${nameOf(read.path)} from the disk`;
  }

  private differs({ path: entry, aspect }: FileRead): boolean {
    const { side } = this;
    const standIn = side.standInBehind(entry);
    if (!standIn || this.keepsFromDisk(standIn.path)) return false;
    if (standIn.kind !== DISK.kindOf(entry)) return true;
    if (aspect === "listing") return namesIn(side, entry) !== namesIn(DISK, entry);
    if (aspect === "kind" || standIn.kind !== "file") return false;
    const [onSide, onDisk] = [standIn.bytes, DISK.read(entry) ?? []].map((bytes) => Buffer.from(bytes).toString());
    return !isOwnManifest(entry) || !this.manifests.differOnlyInUnusedFields(entry, onSide, onDisk);
  }
}
