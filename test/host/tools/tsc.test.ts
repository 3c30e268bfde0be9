import assert from "node:assert/strict";
import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { describe, test } from "node:test";
import { createToolRepo, json, placesOf, tsconfig } from "./support";

/** So that the default rules, which run beside tsc, add nothing. */
const NO_RULES = { "eslint.config.mjs": 'export default [{ ignores: ["**"] }];\n' };

describe("tsc", () => {
  test("under `affected`, reports a new error in an untouched project through a reference, and writes nothing", (t) => {
    const library = { composite: true, outDir: "dist", rootDir: "src", tsBuildInfoFile: "../../node_modules/.tmp/a" };
    const repo = createToolRepo(t, ["tsc"], {
      ...NO_RULES,
      ".gitignore": "dist\n",
      "packages/a/package.json": json({ name: "@own/a", types: "dist/index.d.ts" }),
      "packages/a/tsconfig.json": tsconfig(library),
      "packages/a/src/index.ts": "export const size = 1;\nexport const broken: string = 1;\n",
      "packages/b/tsconfig.json": tsconfig({ incremental: true }, { references: [{ path: "../a" }] }),
      "unrelated/tsconfig.json": tsconfig({ types: ["not-installed"] }),
      "unrelated/c.ts": "export {};\n",
      "packages/b/use.ts": 'import { size } from "@own/a";\nconst old: string = 1;\n/*😀*/ const n: number = size;\n',
    });
    mkdirSync(repo.path("node_modules/@own"));
    symlinkSync(repo.path("packages/a"), repo.path("node_modules/@own/a"), "junction");
    const stale = "export declare const size = 1;\n";
    repo.write({ "packages/a/dist/index.d.ts": stale });
    repo.write({ "packages/a/src/index.ts": repo.read("packages/a/src/index.ts").replace("= 1", '= "1"') });
    const list = () =>
      ["packages", "node_modules"].map((top) => readdirSync(repo.path(top), { recursive: top === "packages" }));
    const before = list();

    const [{ message, ...finding }, ...more] = repo.messages(["--scope", "affected"]);
    assert.deepEqual(more, []);
    assert.match(message, /'string' is not assignable to type 'number'/);
    assert.deepEqual(finding, {
      ...{ file: "packages/b/use.ts", ruleId: "TS2322", severity: 2, line: 3, column: 14, tool: "tsc" },
      ...{ origin: "elsewhere", causedBy: "packages/a/src/index.ts" },
    });
    assert.deepEqual([list(), repo.read("packages/a/dist/index.d.ts")], [before, stale]);
  });

  test("with --staged, sees that an imported file was never added", (t) => {
    const repo = createToolRepo(t, ["tsc"], { ...NO_RULES, "tsconfig.json": tsconfig() });
    repo.stage({ "a.ts": 'export { b } from "./b";\n' });
    repo.write({ "b.ts": "export const b = 1;\n" });
    assert.deepEqual(placesOf(repo.messages(["--staged"])), ["a.ts:1 TS2307"]);
  });

  test("in the hook, stops a commit that breaks an untouched file, whatever the working tree holds", (t) => {
    const repo = createToolRepo(t, ["tsc"], {
      ...NO_RULES,
      "tsconfig.json": tsconfig(),
      "a.ts": "export const a = 1;\n",
      "b.ts": 'import { a } from "./a";\nexport const b: number = a;\n',
    });
    const commit = repo.install(["--scope", "affected"]);
    repo.stage({ "a.ts": 'export const a = "1";\n' });
    repo.write({ "a.ts": "export const a = 2;\n" });
    const { status, stderr } = commit();
    assert.equal(status, 1);
    assert.match(stderr, /b\.ts:2:14[^]*TS2322/);
  });

  test("with --ratchet, turning on `strict` reports only the code that is new", (t) => {
    const loose = (name) => `export function ${name}(value) {}\n`;
    const files = { "tsconfig.json": tsconfig({ strict: false }), "a.ts": loose("a"), "b.ts": loose("b") };
    const repo = createToolRepo(t, ["tsc"], { ...NO_RULES, ...files });
    repo.write({ "tsconfig.json": tsconfig(), "a.ts": loose("a") + loose("added") });

    const found = (...args) => placesOf(repo.messages(["--scope", "affected", ...args]));
    assert.deepEqual(found(), ["a.ts:1 TS7006", "a.ts:2 TS7006", "b.ts:1 TS7006"]);
    assert.deepEqual(found("--ratchet"), ["a.ts:2 TS7006"]);
  });

  test("a fix that adds a type error is held back", (t) => {
    const oxlintrc = json({ rules: { "typescript/consistent-type-definitions": "error" } });
    const repo = createToolRepo(t, ["oxlint", "tsc"], { ".oxlintrc.json": oxlintrc, "tsconfig.json": tsconfig() });
    const text =
      'type Row = { id: string };\nconst row: Row = { id: "" };\nexport const any: Record<string, string> = row;\n';
    repo.write({ "a.ts": text });
    const [{ heldBack }, ...more] = repo.messages(["--fix"]);
    assert.match(heldBack.reason, /tsc finds a new error/);
    assert.deepEqual([more, repo.read("a.ts")], [[], text]);
  });

  test("an old syntax error, after which it checks no types, is no silent pass", (t) => {
    const repo = createToolRepo(t, ["tsc"], { ...NO_RULES, "tsconfig.json": tsconfig(), "old.ts": "let = = 1;\n" });
    repo.write({ "a.ts": "export const a: string = 1;\n" });
    const { status, stderr } = repo.check();
    assert.equal(status, 2);
    assert.match(
      stderr.replace(/\s+/g, " "),
      /tsc checked no types in tsconfig\.json, because old\.ts has a syntax error/,
    );
  });
});
