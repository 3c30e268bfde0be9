import { mkdirSync, realpathSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { GitContext } from "./context";
import { withScratch } from "./scratch";

/**
 * Lends `work` a context in which git uses repositories in `folders` although another user owns them, as in a container
 * job. Before 2.38 git takes `safe.directory` only from the user's or the system's config, so the user's is replaced
 * by a temporary one that includes it.
 */
export function withTrustedFolders<Result>(
  context: GitContext,
  folders: readonly string[],
  work: (context: GitContext) => Promise<Result>,
): Promise<Result> {
  const { env } = context;
  const home = env.HOME ?? env.USERPROFILE ?? "/nonexistent";
  const xdgConfig = path.join(env.XDG_CONFIG_HOME || path.join(home, ".config"), "git", "config");
  const userConfigs = env.GIT_CONFIG_GLOBAL ? [env.GIT_CONFIG_GLOBAL] : [xdgConfig, path.join(home, ".gitconfig")];
  const trust = folders.map((folder) => `[safe]\ndirectory = ${quote(realpathSync.native(folder))}\n`);
  const including = (files: string[]) =>
    [...files.map((file) => `[include]\npath = ${quote(file)}\n`), ...trust].join("");

  return withScratch((scratch) => {
    const global = path.join(scratch, "global");
    writeFileSync(global, including(userConfigs));
    // Git 2.31 does not know GIT_CONFIG_GLOBAL. It reads this file, and then ~/.gitconfig.
    mkdirSync(path.join(scratch, "git"));
    writeFileSync(path.join(scratch, "git", "config"), including([xdgConfig]));
    return work({ ...context, env: { ...env, GIT_CONFIG_GLOBAL: global, XDG_CONFIG_HOME: scratch } });
  });
}

function quote(file: string): string {
  return `"${file.replaceAll(path.sep, "/").replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"`;
}
