// Commits through the real husky, lefthook, pre-commit and prek, with hunklint installed from a local git URL and the
// recipes of docs/hook.md. Needs the network, and `pre-commit` on the PATH (`apt-get install pre-commit`).
// Usage: npm run bundle && npx tsx bench/hook-managers.ts
import assert from "node:assert/strict";
import { readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { test, type TestContext } from "node:test";
import { configWith, createFolder, createRepo, PROJECT_ROOT } from "../test/support/repo";
import { createSource, succeed } from "./package-managers";

const PACKAGES = ["husky@9", "lefthook@2", "@j178/prek@0.5"];

/** `stages` says whether the fix of a partly staged file gets into the commit. */
const MANAGERS = [
  { name: "husky", file: ".husky/pre-commit", install: [], stages: true },
  { name: "lefthook", file: "lefthook.yml", install: ["install"], stages: false },
  { name: "pre-commit", file: ".pre-commit-config.yaml", install: ["install"], stages: false },
  { name: "prek", file: ".pre-commit-config.yaml", install: ["install"], stages: false },
];

const RULES = {
  semi: "error",
  "no-debugger": "error",
  "no-multiple-empty-lines": ["error", { max: 1 }],
  "padding-line-between-statements": ["error", { blankLine: "always", prev: "*", next: "if" }],
};
const FILLER = "ok();\n".repeat(8);
const OLD = `old()\n${FILLER}`;
const NEW = `${OLD}mine()\n`;
const FIXED = `${OLD}mine();\n`;

/** The code block of the docs whose first line is a comment that names `file`. */
function recipe(file: string): string {
  const blocks = readFileSync(path.join(PROJECT_ROOT, "docs/hook.md"), "utf8").split(/^```\w*\n/m);
  return blocks.find((block) => block.startsWith(`# ${file}\n`)) ?? assert.fail(`The docs have no recipe for ${file}.`);
}

function installTools(t: TestContext) {
  const { url, revision } = createSource(t);
  const tools = createFolder(t, { "package.json": "{}\n" });
  succeed(tools.run("npm", ["install", "--ignore-scripts", `git+${url}`, ...PACKAGES]));
  tools.link("eslint");
  process.env.PATH = `${tools.path("node_modules/.bin")}${path.delimiter}${process.env.PATH}`;
  process.env.PRE_COMMIT_HOME = tools.path("pre-commit-cache");
  process.env.PREK_HOME = tools.path("prek-cache");
  return { url, revision, modules: tools.path("node_modules") };
}

test("hook managers", async (t) => {
  const { url, revision, modules } = installTools(t);

  for (const { name, file, install, stages } of MANAGERS) {
    const scenario = (title: string, run: (repo: ReturnType<typeof createRepo>, commit: () => string) => void) =>
      t.test(`${name}: ${title}`, (t) => {
        const repo = createRepo(t, {
          "package.json": "{}\n",
          "eslint.config.mjs": configWith(RULES),
          "a.js": OLD,
          "b.js": OLD,
          [file]: recipe(file)
            .replace(/repo: .*/, `repo: ${url}`)
            .replace(/rev: .*/, `rev: ${revision}`),
        });
        symlinkSync(modules, repo.path("node_modules"));
        succeed(repo.run(name, install));
        run(repo, () => {
          const { status, stdout, stderr } = repo.run("git", ["commit", "-qm", "work"]);
          return `${status === 0 ? "committed" : "stopped"}\n${stdout}${stderr}`;
        });
      });

    await scenario("an error on a staged line stops the commit, and old ones do not", (repo, commit) => {
      repo.stage({ "a.js": `${OLD}debugger;\n` });
      assert.match(commit(), /^stopped[^]*no-debugger/);
      repo.stage({ "a.js": FIXED });
      assert.match(commit(), /^committed/);
    });

    await scenario("the staged line is fixed, and unstaged edits stay", (repo, commit) => {
      repo.stage({ "a.js": NEW });
      repo.write({ "a.js": `top()\n${NEW}`, "b.js": NEW });
      assert.match(commit(), stages ? /^committed/ : /^stopped[^]*(?:not staged|has hidden)/);
      assert.deepEqual([repo.read("a.js"), repo.read("b.js")], [`top()\n${name === "lefthook" ? NEW : FIXED}`, NEW]);
      assert.equal(repo.git("show", ":a.js"), stages ? FIXED : NEW);
    });

    await scenario("fixes that add and remove lines move no unstaged line, even among equal ones", (repo, commit) => {
      const rest = `${FILLER}unstaged();\n${FILLER}`;
      const tops = { "a.js": "first();\n\n\n\nlet a;\n", "b.js": "first();\nif (a) b();\n" };
      const withRest = (text: string) =>
        Object.fromEntries(Object.entries(tops).map(([file, top]) => [file, top + text]));
      repo.stage(withRest(FILLER + FILLER));
      repo.write(withRest(rest));
      if (commit().startsWith("stopped")) succeed(repo.run("hunklint", ["--staged", "--fix"]));
      assert.deepEqual(
        [repo.read("a.js"), repo.read("b.js")],
        [`first();\n\nlet a;\n${rest}`, `first();\n\nif (a) b();\n${rest}`],
      );
    });

    await scenario("an unstaged edit of the line to fix is not lost, nor is one in another file", (repo, commit) => {
      repo.stage({ "a.js": NEW });
      repo.write({ "a.js": `${OLD}mine(2)\n`, "b.js": NEW });
      const hasLanded = commit().startsWith("committed");
      assert.deepEqual([repo.read("a.js"), repo.read("b.js")], [`${OLD}mine(2)\n`, NEW]);
      // The way on that the docs give.
      succeed(repo.run("hunklint", ["--staged", "--fix"]));
      if (!hasLanded) assert.match(commit(), /^committed/);
      assert.deepEqual([repo.git("show", "HEAD:a.js"), repo.read("a.js")], [FIXED, `${OLD}mine(2)\n`]);
    });

    if (file !== ".pre-commit-config.yaml") continue;
    await scenario("--from-ref checks the range's lines, and --all-files every line", (repo) => {
      repo.commit({ "a.js": NEW });
      const range = repo.run(name, ["run", "--from-ref", "HEAD~", "--to-ref", "HEAD"]);
      assert.match(range.stdout, /a\.js:10:/);
      assert.deepEqual([range.status, range.stdout.includes("a.js:1:"), repo.read("a.js")], [1, false, NEW]);
      assert.equal(repo.run(name, ["run", "--all-files"]).status, 1);
      assert.equal(repo.read("b.js"), `old();\n${FILLER}`);
      succeed(repo.run(name, ["run", "--all-files"]));
    });
  }
});
