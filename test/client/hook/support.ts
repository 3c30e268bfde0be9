import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import path from "node:path";
import { pluginConfig } from "../../support/plugin-config";
import { CLI, configWith, createRepo, PROJECT_ROOT } from "../../support/repo";

export const CONFIG = configWith({ semi: "error", "no-debugger": "error" });

/** A repository with `files` committed, and then the hook in place. With no files it has no commit yet. */
export function createHookedRepo(t, files?, initArguments = []) {
  const repo = createRepo(t, files && { "eslint.config.mjs": CONFIG, ...files }, initArguments);
  // What `hunklint install` does, without starting a process for every test.
  cpSync(path.join(PROJECT_ROOT, "hooks/pre-commit"), repo.path(".git/hooks/pre-commit"));
  repo.write({ ".git/config": `${repo.read(".git/config")}[hunklint]\ncli = ${JSON.stringify(CLI)}\n` });
  const tryCommit = (args = [], options = {}) => repo.run("git", ["commit", "-qm", "work", ...args], options);
  return {
    ...repo,
    tryCommit,
    /** Commits through the hook, which must let it pass, and returns what the hook printed. */
    commitChecked(args = [], options = {}) {
      const { status, stderr } = tryCommit(args, options);
      assert.equal(status, 0, stderr);
      return stderr;
    },
    committed: (file) => repo.git("show", `HEAD:${file}`),
    staged: (file) => repo.git("show", `:${file}`),
    status: () => repo.git("status", "--porcelain"),
  };
}

/** The same with ESLint, a config of these blocks if there are any, and a hook that has these lint options. */
export function createPluginRepo(t, blocks, files, options = []) {
  const repo = createHookedRepo(t);
  repo.commit({ ...files, ...(blocks && { "eslint.config.cjs": pluginConfig(blocks) }) });
  if (blocks) repo.link("eslint");
  const hook = repo.read(".git/hooks/pre-commit");
  repo.write({ ".git/hooks/pre-commit": hook.replace(/\n$/, ` ${options.join(" ")}\n`) });
  const tool = (file) => path.join(PROJECT_ROOT, "node_modules", file);
  return { ...repo, cli: CLI, library: path.join(PROJECT_ROOT, "dist/index.js"), tool };
}
