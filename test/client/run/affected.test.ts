// `--scope affected` against the difference of two full ESLint runs. FUZZ_RUNS is the number of changes.
import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { ownDaemons } from "../../support/daemon";
import { checkOut, pullRequestEvent, runAction, startPullRequest } from "../../support/github/runner";
import { pluginConfig } from "../../support/plugin-config";
import { SEED, seeded } from "../../support/random";
import { configWith, createRepo, PROJECT_ROOT } from "../../support/repo";
import { createPackage } from "./affected-programs";
import { CONFIG_TAIL, createSurroundings } from "./affected-surroundings";

const on = (prefix, names) => Object.fromEntries(names.map((name) => [`${prefix}/${name}`, 2]));
const TYPED = {
  "eslint.config.cjs": pluginConfig([
    {
      files: ["**/*.ts"],
      typed: true,
      rules: on("ts", [
        "no-floating-promises",
        "no-unnecessary-condition",
        "no-deprecated",
        "no-unsafe-call",
        "no-unsafe-return",
        "no-misused-promises",
      ]),
    },
  ]),
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      lib: ["es5", "es2015.promise"],
      types: [],
      module: "esnext",
      moduleResolution: "bundler",
      paths: { "~/*": ["./src/*"] },
    },
  }),
};
const UNTYPED = {
  "eslint.config.cjs": pluginConfig([
    {
      languageOptions: { parserOptions: { ecmaVersion: 2022, sourceType: "module" } },
      rules: {
        ...on("import", ["named", "default", "namespace", "no-cycle", "no-deprecated", "no-named-as-default"]),
        "import/no-unresolved": [2, { commonjs: true }],
      },
    },
  ]),
};

function findingsOf(repo, { status, stdout, stderr }) {
  assert.ok(status <= 1, stderr);
  return JSON.parse(stdout).flatMap(({ filePath, messages }) => {
    const file = path.relative(repo.dir, filePath).replaceAll(path.sep, "/");
    return messages.map(({ line, column, ruleId, message }) => ({
      file,
      name: `${file}:${line}:${column} ${ruleId} ${message}`,
    }));
  });
}

const withEslint = (repo) =>
  findingsOf(
    repo,
    repo.run(process.execPath, [path.join(PROJECT_ROOT, "node_modules/eslint/bin/eslint.js"), "-f", "json", "."]),
  );

/** With no FUZZ_RUNS, the untyped project meets the first three kinds of change, and the slower typed one the first. */
for (const [kind, settings, steps] of [
  ["typed", TYPED, 1],
  ["untyped", UNTYPED, 3],
] as const) {
  test(`in random ${kind} projects, untouched files get just the findings that are new (SEED=${SEED})`, (t) => {
    const random = seeded(kind.length);
    const isTyped = kind === "typed";
    const packages = Array.from({ length: 12 }, (_, at) => createPackage(random, `p${at}`, isTyped));
    const globals = (type) =>
      isTyped && { "src/globals.d.ts": `type Shared = ${type};\ndeclare const shared: Shared;\n` };
    const filesOf = (type) => Object.assign({}, globals(type), ...packages.map((one) => one.files()));
    let files = filesOf("number");
    const repo = createRepo(t, {
      ...settings,
      "eslint.config.cjs": settings["eslint.config.cjs"] + CONFIG_TAIL,
      ...files,
    });
    for (const name of ["eslint", "typescript", "eslint-import-resolver-node"]) repo.link(name);
    const surroundings = Object.entries(createSurroundings(random, repo, isTyped));
    repo.git("add", "--all");
    repo.commit();
    let before = withEslint(repo);

    for (let step = 0; step < Number(process.env.FUZZ_RUNS ?? steps); step++) {
      // The first kind comes most often: the others reach every file, and so hide a miss among the modules.
      const drawn = random(3) > 0 ? 0 : random(surroundings.length);
      const isFirstRound = step < surroundings.length;
      const [name, changeSurroundings] = surroundings[isFirstRound ? step : drawn];
      changeSurroundings();
      for (const one of packages) one.edit();
      const next = filesOf(step % 8 === 7 ? "Promise<1>" : "number");
      const gone = Object.keys(files).filter((file) => !(file in next));
      repo.write({ ...next, ...Object.fromEntries(gone.map((file) => [file, null])) });
      repo.git("add", "--all");
      const touched = repo.git("diff", "--cached", "--name-only", "--no-renames").split("\n");
      const after = withEslint(repo);
      const untouched = (findings) => findings.flatMap(({ file, name }) => (touched.includes(file) ? [] : name)).sort();
      const old = new Set(untouched(before));
      const expected = untouched(after).filter((name) => !old.has(name));

      // Each way to name the change in turn. For two of them, the working tree holds something else.
      const args = [["--staged"], ["--base", "HEAD"], ["--base", "HEAD~", "--head", "HEAD"]][step % 3];
      if (step % 3 === 2) repo.commit();
      const edited = Object.keys(next).filter((file) => files[file] !== next[file]);
      if (step % 3 !== 1) repo.write(Object.fromEntries(edited.map((file) => [file, "export {};\n"])));
      const run = repo.hunklint([...args, "--scope", "affected", "--format", "json"]);
      const found = untouched(findingsOf(repo, run));
      // Where it says that it has no old side, it may also report what both full runs have.
      const isExcused = (name) => /old side/.test(run.stderr) && old.has(name) && untouched(after).includes(name);
      assert.deepEqual(
        found.filter((name) => !isExcused(name)),
        expected,
        `step ${step}: ${name}`,
      );
      if (isFirstRound)
        assert.ok(
          expected.some((each) => /^src\/(links|plain)/.test(each)),
          `${name} had no effect`,
        );

      repo.write(next);
      repo.commit();
      [files, before] = [next, after];
    }
  });
}

const CALLER = {
  "src/caller.ts": 'import { save } from "./barrel";\nsave()\n',
  "src/barrel.ts": 'export * from "./save";\n',
};
const SAVE = (modifier, value = 1) => ({
  "src/save.ts": `export ${modifier}function save(): ${modifier ? "Promise<number>" : "number"} {\n  return ${value};\n}\n`,
});

test("an edit inside a body lints no importer; a new promise names its cause and fixes nothing, also in a daemon", (t) => {
  const repo = createRepo(t, { ...TYPED, ...CALLER, ...SAVE("") });
  const { env } = ownDaemons(t);
  const lint = (...args) =>
    JSON.parse(repo.hunklint(["--scope", "affected", "--daemon", "--fix", "-f", "json", ...args], { env }).stdout);
  repo.write(SAVE("", 2));
  assert.deepEqual(
    lint().map(({ filePath }) => path.basename(filePath)),
    ["save.ts"],
  );

  repo.write(SAVE("async "));
  const causes = (files) => files.flatMap(({ messages }) => messages.map(({ ruleId, causedBy }) => [ruleId, causedBy]));
  assert.deepEqual(causes(lint()), [["ts/no-floating-promises", "src/save.ts"]]);
  assert.equal(causes([...lint("--shard", "1/2"), ...lint("--shard", "2/2")]).length, 1);
  assert.equal(repo.read("src/caller.ts"), CALLER["src/caller.ts"]);
});

test("a changed lockfile affects every file, and the output says why", (t) => {
  const repo = createRepo(t, {
    "eslint.config.mjs": configWith({ semi: 2 }),
    "a.js": "a()\n",
    "package.json": "{}",
    "package-lock.json": "{}",
  });
  repo.write({ "package-lock.json": "{ }" });
  const { status, stdout, stderr } = repo.hunklint(["--scope", "affected"], { env: { COLUMNS: "200" } });
  assert.equal(status, 1);
  assert.match(stdout + stderr, /package-lock.json changed, so the old side cannot be rebuilt/);
  repo.commit({ "eslint-suppressions.json": '{ "a.js": { "semi": { "count": 1 } } }' });
  assert.equal(repo.hunklint(["--scope", "affected"]).status, 0);
});

test("the Action lists a finding in an untouched file in the review's body and in SARIF", async (t) => {
  const github = await startPullRequest(
    t,
    { ...UNTYPED, "a.js": 'import { b } from "./b.js";\n', "b.js": "export const b = 1;\n" },
    { "b.js": null },
  );
  const event = pullRequestEvent(github);
  const workspace = checkOut(t, github, event.sha);
  workspace.link("eslint-import-resolver-node");
  const { status, sarif } = await runAction(t, github, { event, workspace, inputs: { scope: "affected" } });
  assert.deepEqual([status, github.comments, sarif.runs[0].results.length], [1, [], 1]);
  assert.match(github.reviews[0].body, /a\.js.*Unable to resolve.*b\.js/s);
});
