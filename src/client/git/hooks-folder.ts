import path from "node:path";
import type { Repository } from "./repository";

export interface HooksFolder {
  /** Absolute. It may not exist yet. */
  folder: string;
  /** Whether the user's or the system's config names it for every repository. */
  servesAllRepositories: boolean;
}

/** Where git looks for this worktree's hooks. */
export async function findHooksFolder({ git, root }: Repository): Promise<HooksFolder> {
  const [[folder], setting] = await Promise.all([
    git.lines(["rev-parse", "--git-path", "hooks"]),
    git.attempt(["config", "--show-scope", "--type=path", "-z", "--get", "core.hooksPath"]),
  ]);
  const [scope, value] = setting.stdout.toString().split("\0");
  return {
    folder: path.resolve(root, folder),
    servesAllRepositories: ["global", "system"].includes(scope) && path.isAbsolute(value),
  };
}

/** Sets a key in the config that the repository's worktrees share. Without a value, removes it if it is there. */
export async function setLocalSetting({ git }: Repository, key: string, value?: string): Promise<void> {
  if (value === undefined) await git.attempt(["config", "--local", "--unset-all", key]);
  else await git.run(["config", "--local", "--replace-all", key, value]);
}
