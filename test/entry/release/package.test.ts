import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { configWith, createRepo, PROJECT_ROOT } from "../../support/repo";

const { files } = JSON.parse(readFileSync(path.join(PROJECT_ROOT, "package.json"), "utf8"));

/** Offline and with an empty cache, so that an install which needs any other package fails. */
function npm(folder, ...args) {
  const flags = ["--offline", "--no-audit", "--no-fund", "--no-update-notifier", "--cache", folder.path(".git/npm")];
  const { status, stdout, stderr } = folder.run("npm", [...args, ...flags]);
  assert.equal(status, 0, stderr);
  return stdout.trim();
}

test("installed in another project", { skip: process.platform === "win32" && "npm is a batch file" }, async (t) => {
  const source = createRepo(t);
  for (const entry of [...files, "package.json", "package-lock.json", ".npmrc", ".gitignore", "LICENSE"]) {
    cpSync(path.join(PROJECT_ROOT, entry), source.path(entry), { recursive: true });
  }
  source.git("add", "--all", "--force");
  source.commit();
  const specifiers = {
    "npm pack": source.path(npm(source, "pack", "--silent")),
    "a git URL": `git+${pathToFileURL(source.dir)}`,
  };

  for (const [name, specifier] of Object.entries(specifiers)) {
    await t.test(`from ${name}`, (t) => {
      const config = configWith({ "prefer-const": 2 });
      const project = createRepo(t, { "package.json": "{}", "eslint.config.mjs": config, "a.js": "let old = 1;\n" });
      npm(project, "install", "--save-dev", specifier);
      const hunklint = (...args) => project.run(project.path("node_modules/.bin/hunklint"), args);
      project.write({ "a.js": "let old = 1;\nlet fresh = [, 2];\n" });

      assert.equal(hunklint("--fix").status, 0);
      assert.equal(project.read("a.js"), "let old = 1;\nconst fresh = [, 2];\n");
      assert.match(hunklint("rules", "no-debugger").stdout, /Incorrect/);

      assert.equal(hunklint("install", "--scope", "introduced").status, 0);
      // The hook must find the installed package, and not fall back on the copy that installed it.
      project.git("config", "--unset", "hunklint.cli");
      project.stage({ "b.js": "export let hooked = 1;\n" });
      project.git("commit", "--quiet", "--message", "through the hook");
      assert.equal(project.git("show", "HEAD:b.js"), "export const hooked = 1;\n");

      // This rule is not built in.
      const withCoreRule = ["--base", "HEAD", "--rule", "id-length: [2, { max: 2 }]", "-f", "json"];
      assert.match(hunklint(...withCoreRule).stderr, /id-length[^]*eslint/i);
      project.link("eslint");
      const [{ messages }] = JSON.parse(hunklint(...withCoreRule).stdout);
      assert.deepEqual(
        messages.map(({ line, ruleId }) => [line, ruleId]),
        [[2, "id-length"]],
      );

      const script = `import * as library from "hunklint";
        const { files } = await library.lintChange({ scope: "files", base: "HEAD" });
        console.log(Object.keys(library).join(), files[0].findings.length);`;
      const { stdout } = project.run(process.execPath, ["--input-type=module", "--eval", script]);
      assert.match(
        stdout,
        /^Linter,RuleTester,SourceCode,builtinRules,default,defineRule,lintChange(,module\.exports)? 1\n/,
      );
    });
  }
});
