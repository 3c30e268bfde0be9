import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import path from "node:path";

/** The folder of a release from npm, such as "rxjs@7.8.1". It is fetched once for each workspace. */
export function download(release: string, workspace: string): string {
  const cwd = path.join(workspace, release.replace("/", "-"));
  if (!existsSync(path.join(cwd, "package"))) {
    mkdirSync(cwd, { recursive: true });
    const archive = execFileSync("npm", ["pack", "--silent", release], { cwd, encoding: "utf8" }).trim();
    execFileSync("tar", ["-xzf", archive], { cwd });
  }
  return path.join(cwd, "package");
}
