import assert from "node:assert/strict";
import path from "node:path";
import { createRepo, PROJECT_ROOT } from "../../support/repo";

const PACKAGES = { oxlint: "oxlint", biome: "@biomejs/biome", oxfmt: "oxfmt", tsc: "typescript" };
const OWN_PACKAGES = path.join(PROJECT_ROOT, "node_modules");
/** TOOLS_FROM names another `node_modules`, to try other releases of the tools. */
const PACKAGES_FOLDER = process.env.TOOLS_FROM ?? OWN_PACKAGES;

export const json = (value) => `${JSON.stringify(value, null, 2)}\n`;

/** With the smallest library of types, which saves `tsc` most of its time. */
export const tsconfig = (options = {}, rest = {}) =>
  json({ compilerOptions: { lib: ["es5"], types: [], skipLibCheck: true, strict: true, ...options }, ...rest });

/** A repository with `files` committed and the real tools installed. */
export function createToolRepo(t, tools, files) {
  const repo = createRepo(t, files);
  for (const tool of tools)
    repo.link(path.relative(OWN_PACKAGES, path.join(PACKAGES_FOLDER, PACKAGES[tool])), PACKAGES[tool]);
  const run = (args = [], options = {}) => repo.hunklint(["--tools", tools.join(), ...args], options);
  return {
    ...repo,
    check: run,
    /** The messages of `--format json`, each with the `file` that it is in. */
    messages(args = [], options = {}) {
      const { status, stdout, stderr } = run(["--format", "json", ...args], options);
      assert.ok(status === 0 || status === 1, stderr);
      return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
        messages.map((message) => ({ file: path.relative(repo.dir, filePath).replaceAll(path.sep, "/"), ...message })),
      );
    },
    /** Installs the hook, and gives a function that commits through it. */
    install(args = []) {
      const { status, stderr } = repo.hunklint(["install", "--tools", tools.join(), ...args]);
      assert.equal(status, 0, stderr);
      return () => repo.run("git", ["commit", "--quiet", "--message", "work"]);
    },
    committed: (file) => repo.git("show", `HEAD:${file}`),
  };
}

export const placesOf = (messages) => messages.map(({ file, line, ruleId }) => `${file}:${line} ${ruleId}`);
