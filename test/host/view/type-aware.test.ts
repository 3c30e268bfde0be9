// With CI=true, typescript-eslint would read every file from disk, whatever text it is handed.
import assert from "node:assert/strict";
import { test } from "node:test";
import { createRepo, PROJECT_ROOT } from "../../support/repo";
import { findings } from "../config/support";

const CI = { env: { CI: "true" } };
const FLOATING = "@typescript-eslint/no-floating-promises";
const SYNC = "export function save() {}\n";
const ASYNC = "export async function save() {}\n";

function createTypedRepo(t, parserOptions, files) {
  const repo = createRepo(t, {
    // A small standard library keeps each run quick.
    "tsconfig.json": JSON.stringify({ compilerOptions: { strict: true, lib: ["es5"], types: [] }, include: ["src"] }),
    "eslint.config.mjs": `import ts from "typescript-eslint";
      import { createProgram } from "@typescript-eslint/parser";
      export default [ts.configs.base, {
        files: ["**/*.ts"],
        languageOptions: { parserOptions: { ${parserOptions} } },
        rules: { "${FLOATING}": 2, "@typescript-eslint/no-unnecessary-type-assertion": 2 },
      }];`,
    ...files,
  });
  repo.link("typescript-eslint");
  repo.link("@typescript-eslint/parser");
  return repo;
}

for (const option of ["project: true", "projectService: true"]) {
  test(`with ${option}, staged text is judged, with the types of the other staged files`, (t) => {
    const repo = createTypedRepo(t, option, { "src/store.ts": SYNC });
    repo.stage({ "src/main.ts": 'import { save } from "./store";\n\nsave();\n', "src/store.ts": ASYNC });
    repo.write({ "src/main.ts": "export {};\n", "src/store.ts": SYNC });
    assert.deepEqual(findings(repo, ["--staged"], CI), [`src/main.ts:3 ${FLOATING}`]);
  });

  test(`with ${option}, a head commit is judged, with files that are not on disk`, (t) => {
    const repo = createTypedRepo(t, option, { "src/main.ts": "export {};\n" });
    repo.git("checkout", "--quiet", "-b", "topic");
    repo.commit({
      "src/main.ts": 'import { save } from "./new/store";\nsave();\n',
      "src/new/store.ts": ASYNC,
      "src/new/unimported.ts": `${ASYNC}save();\n`,
    });
    repo.git("checkout", "--quiet", "main");
    assert.deepEqual(findings(repo, ["--base", "main", "--head", "topic"], CI), [
      `src/main.ts:2 ${FLOATING}`,
      `src/new/unimported.ts:2 ${FLOATING}`,
    ]);
  });

  test(`with ${option}, each pass of fixing judges the fixed text`, (t) => {
    const repo = createTypedRepo(t, option, { "src/store.ts": ASYNC });
    const source = (value) =>
      `import { save } from "./store";\nexport const twice = (a: number) => ${value};\nsave();\n`;
    repo.write({ "src/main.ts": source("a! as number") });
    assert.deepEqual(findings(repo, ["--fix", "--unsafe-fixes"], CI), [`src/main.ts:3 ${FLOATING}`]);
    assert.equal(repo.read("src/main.ts"), source("a"));
  });
}

test("with project, the programs are the eslint command's, also when a declaration file comes or goes", (t) => {
  const compilerOptions = { strict: true, composite: true, lib: ["es5"], types: [] };
  const main = 'import { save } from "../lib/store";\nsave();\n';
  const repo = createTypedRepo(t, 'project: ["app/tsconfig.json", "lib/tsconfig.json"]', {
    // The command ignores references, so it needs no build of `lib`.
    "app/tsconfig.json": JSON.stringify({ compilerOptions, references: [{ path: "../lib" }] }),
    "lib/tsconfig.json": JSON.stringify({ compilerOptions: { ...compilerOptions, outDir: "dist" } }),
    "app/main.ts": main,
    "app/old.d.ts": "declare function flush(): Promise<void>;\n",
    // The new side lints it last, and that text must not stay for the old side.
    "lib/store.ts": SYNC,
  });
  // Files with an extra extension get a program of their own.
  const forVue = `{ files: ["**/*.vue"], rules: { "${FLOATING}": 2 },
    languageOptions: { parserOptions: { project: "app/tsconfig.json", extraFileExtensions: [".vue"] } } }`;
  repo.commit({ "eslint.config.mjs": repo.read("eslint.config.mjs").replace(/\];$/, `, ${forVue}];`) });
  repo.stage({
    "app/page.vue": "send();\n",
    "app/main.ts": `${main}save();\nflush();\nsend();\n`,
    "app/old.d.ts": null,
    "app/new.d.ts": "declare function send(): Promise<void>;\n",
    // It lints a file with the first program that has it, and only that of `app` knows `send`.
    "lib/store.ts": `${ASYNC}send();\n`,
  });
  const added = ["app/main.ts:2", "app/main.ts:3", "app/main.ts:5", "app/page.vue:1", "lib/store.ts:2"].map(
    (place) => `${place} ${FLOATING}`,
  );
  assert.deepEqual(findings(repo, ["--staged", "--scope", "introduced"]), added);

  repo.link("eslint");
  const { stdout } = repo.run(process.execPath, ["node_modules/eslint/bin/eslint.js", "--format=json", "app", "lib"]);
  const lines = JSON.parse(stdout).flatMap(({ messages }) => messages.map(({ line }) => line));
  assert.deepEqual(lines, [2, 3, 5, 1, 2]);
});

test("with programs that the config built from disk, staged text is judged", (t) => {
  const repo = createTypedRepo(t, 'programs: [createProgram("tsconfig.json")]', { "src/main.ts": ASYNC });
  repo.stage({ "src/main.ts": `${ASYNC}save();\n` });
  repo.write({ "src/main.ts": ASYNC });
  assert.deepEqual(findings(repo, ["--staged"], CI), [`src/main.ts:2 ${FLOATING}`]);
});

test("a second call of the library sees the types as they are by then", (t) => {
  const repo = createTypedRepo(t, "projectService: true", { "src/store.ts": SYNC });
  repo.write({ "src/main.ts": 'import { save } from "./store";\nsave();\n' });
  const script = `
    const { lintChange } = require(${JSON.stringify(PROJECT_ROOT)});
    const count = async () => (await lintChange({ paths: ["src/main.ts"] })).files[0].findings.length;
    count().then(async (before) => {
      require("fs").writeFileSync("src/store.ts", ${JSON.stringify(ASYNC)});
      console.log(before, await count());
    });`;
  const { stdout, stderr } = repo.run(process.execPath, ["--eval", script]);
  assert.equal(stdout, "0 1\n", stderr);
});
