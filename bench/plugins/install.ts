import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

/** Releases from npm that are installed together, in a folder of this name. */
export interface Install {
  name: string;
  packages: string[];
}

export function run(command: string, args: string[], cwd: string, allowedStatuses = [0]): string {
  const shell = command === "npm" && process.platform === "win32";
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, shell, encoding: "utf8", maxBuffer: Infinity });
  if (status !== null && allowedStatuses.includes(status)) return stdout;
  throw new Error(`${command} ${args.join(" ")} exited with ${status}:\n${stderr}`);
}

/** The folder that `--keep` names, or a temporary one that goes when the process ends. */
export function openWorkspace(kept: string | undefined): string {
  if (kept) mkdirSync(kept, { recursive: true });
  const workspace = realpathSync(kept ?? mkdtempSync(path.join(tmpdir(), "hunklint-plugins-")));
  if (!kept) process.on("exit", () => rmSync(workspace, { recursive: true, force: true }));
  return workspace;
}

/** The output of a slow step, which is kept in `folder` and made again only for other inputs. */
export function remembered(folder: string, inputs: unknown, step: () => string): string {
  const file = path.join(folder, `.${createHash("sha256").update(JSON.stringify(inputs)).digest("hex")}`);
  if (!existsSync(file)) writeFileSync(file, step());
  return readFileSync(file, "utf8");
}

export function install({ name, packages }: Install, workspace: string): string {
  const folder = path.join(workspace, name);
  mkdirSync(folder, { recursive: true });
  remembered(folder, packages, () => {
    writeFileSync(path.join(folder, "package.json"), "{}\n");
    return run("npm", ["install", "--ignore-scripts", "--legacy-peer-deps", "--no-audit", ...packages], folder);
  });
  return folder;
}

export const packageNameOf = (release: string): string => release.slice(0, release.lastIndexOf("@"));

export const installedVersion = (name: string, folder: string): string =>
  JSON.parse(readFileSync(path.join(folder, "node_modules", name, "package.json"), "utf8")).version;

/** The newest release of each package but TypeScript, whose newest one typescript-eslint does not support. */
export function newestOf({ name, packages }: Install): Install {
  const newest = (release: string) =>
    release.startsWith("typescript@") ? release : `${packageNameOf(release)}@latest`;
  return { name: `${name}-newest`, packages: packages.map(newest) };
}
