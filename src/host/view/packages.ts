import path from "node:path";
import { knownPackage } from "../plugins";
import { DISK } from "./overlay/disk";
import { isInstalled } from "./overlay/paths";

/** An installed package. Its name is its manifest's, whatever alias it is installed under. */
export interface InstalledPackage {
  folder: string;
  name: string;
  /** The name that other packages know it by. */
  alias: string;
  dependencies: string[];
  /** What the plugin table says of it. */
  known?: ReturnType<typeof knownPackage>;
}

const byFolder = new Map<string, InstalledPackage>();

/** Call it before the hooks on loading are set, since the table cannot load itself from inside them. */
export const loadPluginTable = (): void => void knownPackage("eslint", "0.0.0");

function manifestIn(folder: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(Buffer.from(DISK.read(path.join(folder, "package.json"))!).toString()));
  } catch {
    return {};
  }
}

function describePackage(folder: string, alias: string): InstalledPackage {
  const manifest = manifestIn(folder);
  const name = String(manifest.name ?? alias);
  const lists = [manifest.dependencies, manifest.optionalDependencies, manifest.peerDependencies];
  const dependencies = lists.flatMap((list) => Object.keys(Object(list)));
  return { folder, name, alias, dependencies, known: knownPackage(name, String(manifest.version)) };
}

/** Nothing for a file of the project's own. */
export function packageOf(file: string): InstalledPackage | undefined {
  const match = /^.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)(?=[\\/])/.exec(file);
  if (!match || !isInstalled(file)) return undefined;
  const [folder, alias] = match;
  if (!byFolder.has(folder)) byFolder.set(folder, describePackage(folder, alias.replace("\\", "/")));
  return byFolder.get(folder);
}
