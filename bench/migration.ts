// Takes a husky, lint-staged, Prettier and ESLint project through the commands of docs/lint-staged.md, and compares a
// teammate's commit with lint-staged's. Needs the network. Usage: npm run bundle && npx tsx bench/migration.ts
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { createFolder, createRepo, PROJECT_ROOT } from "../test/support/repo";
import { createSource, installManagers, serveOnLoopback, succeed } from "./package-managers";

const MANAGERS = {
  npm: { add: "npm install --save-dev", remove: "npm uninstall", run: "npx", script: "prepare" },
  pnpm: { add: "pnpm add --save-dev", remove: "pnpm remove", run: "pnpm", script: "prepare" },
  yarn: { add: "yarn add --dev", remove: "yarn remove", run: "yarn", script: "postinstall" },
};

const [, MIGRATION] = readFileSync(path.join(PROJECT_ROOT, "docs/lint-staged.md"), "utf8").split(/^```\w*\n/m);

const PROJECT = {
  ".gitignore": "node_modules\n.yarn\n.pnp.*\n",
  ".prettierrc": '{ "singleQuote": true }\n',
  "eslint.config.mjs": `import js from '@eslint/js';

export default [js.configs.recommended, { rules: { 'prefer-const': 'error', 'object-shorthand': 'error', curly: 'error' } }];
`,
  "cart.js": "export function total(items) {\n  return items.length;\n}\n",
  "style.css": "a {\n  color: red;\n}\n",
};

const EDITS = {
  "cart.js": `export function total(items) {\n  let tax = {rate:2, items: items}\n  if (tax.rate) return "free"\n  return items.length;\n}\n`,
  "new.js": "export const list = [1,2,\n3]\n",
  "style.css": "a {\n  color: red;margin:0\n}\n",
  "data.json": '{"a":[1,2]}',
  "notes.md": "Notes\n===\n* one\n",
  "settings.yml": "a:   [ 1,2 ]\n",
};

test("moving from lint-staged", async (t) => {
  installManagers(t);
  const { url, tarball } = createSource(t);

  for (const [manager, { add, remove, run, script }] of Object.entries(MANAGERS)) {
    // Yarn refuses a `file:` git URL.
    const gitUrl = manager === "yarn" ? await serveOnLoopback(t, url) : `git+${url}`;
    for (const [from, source] of Object.entries({ "a tarball": `file:${tarball}`, "a git URL": gitUrl })) {
      await t.test(`with ${manager}, from ${from}`, (t) => {
        const manifest = {
          name: "shop",
          private: true,
          scripts: { [script]: "husky" },
          "lint-staged": { "*.js": ["eslint --fix", "prettier --write"], "*.{css,json,md,yml}": "prettier --write" },
        };
        const repo = createRepo(t, {
          ...PROJECT,
          "package.json": JSON.stringify(manifest, undefined, 2),
          ".husky/pre-commit": `${run} lint-staged\n`,
        });
        const shell = (folder: Pick<typeof repo, "run">, commands: string) =>
          succeed(folder.run("sh", ["-ec", commands]));
        const commitEdits = (folder: ReturnType<typeof createFolder>) => {
          folder.write(EDITS);
          shell(folder, "git add --all; git commit --quiet --message work; git diff --exit-code HEAD");
          return Object.keys(EDITS).map((file) => shell(folder, `git show HEAD:${file}`));
        };
        shell(repo, `${add} husky@9 lint-staged@16 prettier@3 eslint@9 @eslint/js@9; ${run} husky; git add --all`);
        const base = repo.commit();
        const expected = commitEdits(repo);
        assert.match(expected[0], /const tax = \{ rate: 2, items \};/);
        repo.git("reset", "--quiet", "--hard", base);

        const teammate = createFolder(t);
        try {
          if (source.startsWith("git:")) shell(repo, `yarn config set approvedGitRepositories --json '["${source}"]'`);
          shell(repo, `${add} hunklint@${source}`);
          shell(repo, MIGRATION.replace("npm uninstall", remove).replace("npx", run).replace("prepare", script));
          shell(repo, "git add --all; git commit --quiet --message 'Move to hunklint'");
          shell(teammate, `git clone --quiet "${repo.dir}" .; ${manager} install`);
          assert.deepEqual(commitEdits(teammate), expected);
          assert.match(shell(teammate, `${run} hunklint daemon status`), /^pid \d+/m);

          teammate.write({ "new.js": "debugger;\n" });
          const { status, stderr } = teammate.run("git", ["commit", "--all", "--message", "debug"]);
          assert.deepEqual([status, /no-debugger/.test(stderr)], [1, true]);
        } finally {
          for (const folder of [repo, teammate]) folder.hunklint(["daemon", "stop"]);
        }
      });
    }
  }
});
