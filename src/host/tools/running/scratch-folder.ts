// A tool reads and fixes real files. For texts that no side has, it gets a folder that looks like a side's: the way
// to each text is real, and nearly all else is a link.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
  type Dirent,
} from "node:fs";
import path from "node:path";
import { foldersUpFrom, isInside } from "../../../shared/projects";

/**
 * Which files are copies. Tools do not follow a link to their `settings`. A rule that reads imports needs
 * `all-sources`, because a file that it reaches through a link is another file to it.
 */
export type Copies = "settings" | "all-sources";

const COPIED: Record<Copies, RegExp> = {
  settings: /^\.[^.]|^(package|biome|deno)\.jsonc?$|config.*\.(jsonc?|[cm]?[jt]s)$/,
  "all-sources": /^\.[^.]|\.([cm]?[jt]sx?|jsonc?|map|vue|svelte|astro|css)$/,
};

/** Nothing is ever written through a link. Paths are from the root. */
export class ScratchFolder {
  readonly root: string;
  readonly #real = new Set<string>();

  /** `place` is an empty folder, which its owner removes. */
  constructor(
    private readonly original: string,
    place: string,
    private readonly copies: Copies,
  ) {
    this.root = path.join(place, path.basename(original) || "root");
    const outerPackages = [...foldersUpFrom(path.dirname(original))].map((at) => path.join(at, "node_modules"));
    const packages = outerPackages.find((folder) => existsSync(folder));
    if (packages) symlinkSync(packages, path.join(place, "node_modules"), "junction");
    this.#makeReal(".");
  }

  write(name: string, content: string): string {
    this.#makeReal(path.dirname(path.normalize(name)));
    const file = path.join(this.root, name);
    rmSync(file, { force: true });
    writeFileSync(file, content);
    return file;
  }

  /** Lets a compiler write anywhere in and below a folder. */
  makeWritable(folder: string, visited = new Set<string>()): void {
    const name = path.normalize(folder);
    this.#makeReal(name);
    const target = realPathOf(path.join(this.original, name));
    if (!target || visited.has(target)) return;
    for (const { name: inner } of this.#list(name)) {
      const isFolder = statSync(path.join(target, inner), { throwIfNoEntry: false })?.isDirectory();
      if (isFolder && inner !== "node_modules" && inner !== ".git") {
        this.makeWritable(path.join(name, inner), new Set([...visited, target]));
      }
    }
  }

  #list(folder: string): Dirent[] {
    const original = path.join(this.original, folder);
    const isFolder = statSync(original, { throwIfNoEntry: false })?.isDirectory();
    return isFolder ? readdirSync(original, { withFileTypes: true }) : [];
  }

  #makeReal(folder: string): void {
    if (this.#real.has(folder)) return;
    if (folder !== ".") this.#makeReal(path.dirname(folder));
    // Making its parent may have made it.
    if (this.#real.has(folder)) return;
    this.#real.add(folder);
    rmSync(path.join(this.root, folder), { force: true });
    mkdirSync(path.join(this.root, folder));
    for (const entry of this.#list(folder)) this.#add(path.join(folder, entry.name), entry);
  }

  #add(name: string, entry: Dirent): void {
    const [from, to] = [path.join(this.original, name), path.join(this.root, name)];
    const stats = entry.isSymbolicLink() ? statSync(from, { throwIfNoEntry: false }) : entry;
    if (!stats) return;
    if (!stats.isDirectory()) {
      const needsCopy = COPIED[this.copies].test(entry.name) || process.platform === "win32";
      return stats.isFile() && needsCopy ? copyFileSync(from, to) : symlinkSync(from, to);
    }
    if (this.copies === "settings") return symlinkSync(from, to, "junction");

    // The packages of a workspace must be those of this folder, so the lists of packages are real too.
    const parent = path.basename(path.dirname(name));
    const listsPackages = entry.name === "node_modules" || (parent === "node_modules" && entry.name.startsWith("@"));
    const isOwnCode = (file: string) => !file.split(path.sep).includes("node_modules");
    if (listsPackages || (entry.isDirectory() && isOwnCode(name) && !entry.name.startsWith("."))) {
      return this.#makeReal(name);
    }
    const target = entry.isSymbolicLink() ? realpathSync.native(from) : from;
    const inner = path.relative(this.original, target);
    const isWorkspace = target !== from && isInside(target, this.original) && isOwnCode(inner);
    symlinkSync(isWorkspace ? path.join(this.root, inner) : from, to, "junction");
  }
}

function realPathOf(entry: string): string | undefined {
  return existsSync(entry) ? realpathSync.native(entry) : undefined;
}
