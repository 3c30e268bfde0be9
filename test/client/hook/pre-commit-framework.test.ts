import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { parse } from "yaml";
import { createRepo, PROJECT_ROOT } from "../../support/repo";
import { CONFIG } from "./support";

const MANIFEST = parse(readFileSync(path.join(PROJECT_ROOT, ".pre-commit-hooks.yaml"), "utf8"));

/** Runs a hook of the manifest the way that the framework does. bench/hook-managers.ts runs the framework itself. */
function runHook(repo, id, files, env = {}) {
  const [script, ...args] = MANIFEST.find((hook) => hook.id === id).entry.split(" ");
  const { status, stdout } = repo.run(path.join(PROJECT_ROOT, script), [...args, "--format=json", ...files], { env });
  const left = JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(({ line }) => `${path.basename(filePath)}:${line}`),
  );
  return { status, left };
}

const createProject = (t) => createRepo(t, { "eslint.config.mjs": CONFIG, "-a.js": "old()\n", "README.md": "# a\n" });

test("staged files are checked on their staged lines, and fixed in the working tree only", (t) => {
  const repo = createProject(t);
  repo.stage({ "-a.js": "old()\nmine()\n", "README.md": "# b\n" });
  assert.deepEqual(runHook(repo, "hunklint-check", ["-a.js", "README.md"]), { status: 1, left: ["-a.js:2"] });
  assert.deepEqual(runHook(repo, "hunklint", ["-a.js", "README.md"]), { status: 1, left: [] });
  assert.deepEqual([repo.git("show", ":-a.js"), repo.read("-a.js")], ["old()\nmine()\n", "old()\nmine();\n"]);
});

test("files that are not all staged, as under --all-files, are checked whole", (t) => {
  const repo = createProject(t);
  const files = ["-a.js", "README.md", "eslint.config.mjs"];
  assert.deepEqual(runHook(repo, "hunklint-check", files), { status: 1, left: ["-a.js:1"] });
  assert.deepEqual(runHook(repo, "hunklint", files), { status: 0, left: [] });
  assert.equal(repo.read("-a.js"), "old();\n");
});

test("a range of commits is checked on its lines, and not fixed", (t) => {
  const repo = createProject(t);
  repo.commit({ "-a.js": "old()\nmine()\n" });
  const range = { PRE_COMMIT_FROM_REF: "HEAD~", PRE_COMMIT_TO_REF: "HEAD" };
  assert.deepEqual(runHook(repo, "hunklint", ["-a.js"], range), { status: 1, left: ["-a.js:2"] });
});

test("the hooks name their stages, so that a first push does not check or fix every file whole", () => {
  for (const { stages } of MANIFEST) assert.deepEqual(stages, ["commit", "merge-commit", "manual"]);
});
