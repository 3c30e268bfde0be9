import path from "node:path";
import type { Differences } from "../../../protocol/messages";
import { DISK, type EntryKind, type Files } from "./disk";
import { foldersAbove, isInstalled, keyOf, linkTarget, realFolder, throughLinkedFolders } from "./paths";

/** What a side has at a path, in place of what the disk has. */
export type StandIn =
  | { kind: "file"; path: string; bytes: Uint8Array; /** New for each content. */ version: number }
  | { kind: "folder"; path: string }
  | { kind: undefined; path: string };

const isSameContent = (standIn: StandIn | undefined, bytes: Uint8Array | null) =>
  standIn?.kind === "file" ? bytes !== null && Buffer.compare(standIn.bytes, bytes) === 0 : !!standIn && bytes === null;

/** The files of one side of a change: the disk, but for some differences. */
export class Side implements Files {
  private files = new Map<string, StandIn>();
  /** For each folder with a difference somewhere below it, the names of the entries that lead there. */
  private folders = new Map<string, Set<string>>();
  private lastVersion = 0;

  /** Returns whether anything is other than before. */
  switchToSide(differences: Differences): boolean {
    const before = this.files;
    let isChanged = false;
    this.files = new Map();
    this.folders = new Map();
    for (const [given, bytes] of differences) {
      const file = throughLinkedFolders(path.resolve(given));
      if (isInstalled(file)) continue;
      let standIn = before.get(keyOf(file));
      if (!standIn || !isSameContent(standIn, bytes)) {
        isChanged = true;
        standIn = bytes
          ? { kind: "file", path: file, bytes, version: ++this.lastVersion }
          : { kind: undefined, path: file };
      }
      this.files.set(keyOf(file), standIn);
      this.addToFolders(file);
    }
    return isChanged || before.size !== this.files.size;
  }

  private addToFolders(file: string): void {
    let entry = file;
    for (const folder of foldersAbove(file)) {
      const names = this.folders.get(keyOf(folder));
      if (names) return void names.add(path.basename(entry));
      this.folders.set(keyOf(folder), new Set([path.basename(entry)]));
      entry = folder;
    }
  }

  get standIns(): Iterable<StandIn> {
    return this.files.values();
  }

  /** Nothing where the disk has the answer. A folder has a stand-in if anything below it has one. */
  standInFor(entry: string): StandIn | undefined {
    if (this.files.size === 0) return undefined;
    const real = throughLinkedFolders(entry);
    const file = this.files.get(keyOf(real));
    // An absent file can have given way to a folder.
    if (file?.kind === "file" || !this.folders.has(keyOf(real))) return file;
    return { kind: this.hasEntries(real) ? "folder" : undefined, path: real };
  }

  /** Git has no empty folders, so a folder goes with its last file. */
  private hasEntries(folder: string): boolean {
    for (const name of this.folders.get(keyOf(folder)) ?? []) {
      if (this.standInFor(path.join(folder, name))?.kind) return true;
    }
    return this.entriesOf(folder).size > 0;
  }

  /** Also for a link, which stands for what it points to. */
  standInBehind(entry: string): StandIn | undefined {
    const standIn = this.standInFor(entry);
    if (standIn || this.files.size === 0 || DISK.kindOf(entry, false) !== "link") return standIn;
    const target = linkTarget(entry);
    return target === undefined ? undefined : this.standInFor(target);
  }

  stampOf(entry: string): string | undefined {
    if (this.files.size > 0 && this.folders.has(keyOf(realFolder(entry)))) return undefined;
    const standIn = this.standInBehind(entry);
    if (!standIn) return DISK.stampOf(entry);
    return standIn.kind === "file" ? `stand-in ${standIn.version}` : "absent";
  }

  kindOf(entry: string, followsLinks = true): EntryKind | undefined {
    const standIn = followsLinks ? this.standInBehind(entry) : this.standInFor(entry);
    return standIn ? standIn.kind : DISK.kindOf(entry, followsLinks);
  }

  entriesOf(folder: string): Map<string, EntryKind> {
    const entries = DISK.entriesOf(folder);
    for (const name of this.folders.get(keyOf(realFolder(folder))) ?? []) {
      const kind = this.standInFor(path.join(folder, name))?.kind;
      if (kind) entries.set(name, kind);
      else entries.delete(name);
    }
    return entries;
  }

  read(file: string): Uint8Array | undefined {
    const standIn = this.standInBehind(file);
    if (!standIn) return DISK.read(file);
    return standIn.kind === "file" ? standIn.bytes : undefined;
  }
}
