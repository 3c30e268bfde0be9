import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import path from "node:path";
import { CLI, configWith, createRepo, PROJECT_ROOT } from "../support/repo";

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
