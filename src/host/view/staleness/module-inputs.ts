// Node finds modules and reads `package.json` files natively, where `node:fs` does not show it.
import Module from "node:module";
import path from "node:path";
import { DISK } from "../overlay/disk";
import type { OnDiskRead } from "../overlay/intercept-fs";
import { foldersAbove, isInstalled } from "../overlay/paths";

interface Loader {
  _findPath(request: string, paths: string[] | null, ...rest: unknown[]): string | false;
  _extensions: Record<string, unknown>;
}

const loader = Module as unknown as Loader;

/** Told of a `package.json` of which only Node reads some fields. */
type OnManifest = (file: string) => void;

/** Tells `onDiskRead` of the places where Node looks for a module of the project's own, or for one that it misses. */
export function watchModuleSearch(onDiskRead: OnDiskRead, onManifest: OnManifest): void {
  function noteCandidates(target: string): void {
    const extensions = Object.keys(loader._extensions);
    for (const extension of ["", ...extensions]) onDiskRead(target + extension, "kind");
    if (DISK.kindOf(target) !== "folder") return;
    onManifest(path.join(target, "package.json"));
    for (const extension of extensions) onDiskRead(path.join(target, `index${extension}`), "kind");
  }

  function noteMiss(folder: string, request: string): void {
    if (folder) onDiskRead(folder, "kind");
    if (folder && !DISK.kindOf(folder)) return;
    noteCandidates(path.resolve(folder, request));
    const packageName = /^(?:@[^/]+\/)?[^/]+/.exec(request)?.[0];
    if (folder && packageName) onManifest(path.join(folder, packageName, "package.json"));
  }

  const findPath = loader._findPath;
  loader._findPath = (request, paths, ...rest) => {
    const isPath = /^\.\.?(?:[\\/]|$)/.test(request) || path.isAbsolute(request);
    const target = path.resolve(paths?.[0] ?? "", request);
    if (isPath && !isInstalled(target)) noteCandidates(target);
    const found = findPath.call(Module, request, paths, ...rest);
    // A failed `import` comes here as well, when Node looks for a spelling to suggest.
    if (!found) for (const folder of isPath ? [""] : (paths ?? [])) noteMiss(folder, isPath ? target : request);
    return found;
  };
}

/** Any `package.json` above a module can hold its type or its exports, and any `node_modules` its imports. */
export function watchSurroundings(onDiskRead: OnDiskRead, onManifest: OnManifest): (module: string) => void {
  const folders = new Set<string>();
  return (module) => {
    for (const folder of foldersAbove(module)) {
      if (folders.has(folder)) return;
      folders.add(folder);
      onManifest(path.join(folder, "package.json"));
      const packages = path.join(folder, "node_modules");
      onDiskRead(packages, "kind");
      if (DISK.kindOf(packages) !== "folder") continue;
      onDiskRead(packages, "listing");
      for (const name of DISK.entriesOf(packages).keys()) {
        if (name.startsWith("@")) onDiskRead(path.join(packages, name), "listing");
      }
    }
  };
}
