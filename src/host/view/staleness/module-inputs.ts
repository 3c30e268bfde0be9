// Node finds modules and reads `package.json` files natively, where `node:fs` does not show it.
import Module from "node:module";
import path from "node:path";
import { DISK } from "../overlay/disk";
import { foldersAbove, isInstalled } from "../overlay/paths";
import type { FileInputs } from "./file-inputs";

interface Loader {
  _findPath(request: string, paths: string[] | null, ...rest: unknown[]): string | false;
  _extensions: Record<string, unknown>;
}

const loader = Module as unknown as Loader;

/** Notes what decides how modules resolve and load, beside their own text. */
export class ModuleInputs {
  private readonly folders = new Set<string>();

  constructor(private readonly inputs: FileInputs) {
    const findPath = loader._findPath;
    loader._findPath = (request, paths, ...rest) => {
      const isPath = /^\.\.?(?:[\\/]|$)/.test(request) || path.isAbsolute(request);
      const target = path.resolve(paths?.[0] ?? "", request);
      if (isPath && !isInstalled(target)) this.noteCandidates(target);
      const found = findPath.call(Module, request, paths, ...rest);
      // A failed `import` comes here as well, when Node looks for a spelling to suggest.
      if (!found) for (const folder of isPath ? [""] : (paths ?? [])) this.noteMiss(folder, isPath ? target : request);
      return found;
    };
  }

  /** Any `package.json` above a module can hold its type or its exports, and any `node_modules` its imports. */
  noteSurroundings(file: string): void {
    for (const folder of foldersAbove(file)) {
      if (this.folders.has(folder)) return;
      this.folders.add(folder);
      this.noteManifest(folder);
      const packages = path.join(folder, "node_modules");
      this.inputs.note(packages, "kind");
      if (DISK.kindOf(packages) !== "folder") continue;
      this.inputs.note(packages, "listing");
      for (const name of DISK.entriesOf(packages).keys()) {
        if (name.startsWith("@")) this.inputs.note(path.join(packages, name), "listing");
      }
    }
  }

  private noteManifest(folder: string): void {
    const manifest = path.join(folder, "package.json");
    this.inputs.note(manifest, "kind");
    if (DISK.kindOf(manifest)) this.inputs.note(manifest, "content");
  }

  private noteCandidates(target: string): void {
    const extensions = Object.keys(loader._extensions);
    for (const extension of ["", ...extensions]) this.inputs.note(target + extension, "kind");
    if (DISK.kindOf(target) !== "folder") return;
    this.noteManifest(target);
    for (const extension of extensions) this.inputs.note(path.join(target, `index${extension}`), "kind");
  }

  private noteMiss(folder: string, request: string): void {
    if (folder) this.inputs.note(folder, "kind");
    if (folder && !DISK.kindOf(folder)) return;
    this.noteCandidates(path.resolve(folder, request));
    const packageName = /^(?:@[^/]+\/)?[^/]+/.exec(request)?.[0];
    if (folder && packageName) this.noteManifest(path.join(folder, packageName));
  }
}
