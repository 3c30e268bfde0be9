import assert from "node:assert/strict";
import { test } from "node:test";
import {
  ANY_FILE,
  hasComputedImport,
  namedPathsIn,
  Resolver,
  specifiersIn,
  withoutSources,
} from "../../../src/shared/import-scan";
import { createFolder } from "../../support/repo";

test("every way to write an import gives its specifier", () => {
  const cases: [string, string[]][] = [
    [`import a from "./it's";`, ["./it's"]],
    [String.raw`import a from './it\'s';`, ["./it's"]],
    [String.raw`export * from "./\u0061\x62\u{63}";`, ["./abc"]],
    ["import(`./a`); require /* why */ (\n'./b')", ["./a", "./b"]],
    ['import"./a";import{b}from"./b"', ["./a", "./b"]],
    ['/// <reference path="a.d.ts" />\n/// <reference types="node" />', ["./a.d.ts", "node"]],
    ['/** @type {import("./a").A} */\ndeclare module "b" {}', ["./a", "b"]],
    ['// note\rimport "./a";', ["./a"]],
    ['// import a from "./a";\n/**\n * import b from "./b";\n */\nimport(`./${c}`)', []],
  ];
  for (const [text, expected] of cases) assert.deepEqual([...specifiersIn(text)], expected, text);
});

test("an import whose path is computed is noticed", () => {
  const computed = ["import(name)", "import(`./${name}`)", 'require("./" + name)', 'import.meta.glob("./*.js")'];
  const literal = ['import("./a")', "require( './a' )", 'import(/* chunk */ "./a", { with: {} })'];
  assert.deepEqual([...computed, ...literal].filter(hasComputedImport), computed);
});

test("a settings file names the files that it reads, and not those that the tool works on", () => {
  const config = 'export default { content: ["./src/a.js"], plugins: ["./b.js"], words: join(dir, "..", "c.txt") }';
  assert.deepEqual([...namedPathsIn(withoutSources(config))], ["./b.js", "../c.txt"]);
  assert.ok(namedPathsIn("import:\n  - ../words.yaml", { hasBareWords: true }).has("../words.yaml"));
});

test("a specifier leads to every file that a resolver could pick", (t) => {
  const aliases = JSON.stringify({ compilerOptions: { paths: { "@/*": ["./src/*"] } } });
  const entryPoints = (name) =>
    JSON.stringify({ name, exports: { source: "./src/main.ts", default: "./dist/main.js" } });
  const files = {
    "package.json": JSON.stringify({ dependencies: { "not-installed": "^1.0.0" } }),
    "web/package.json": JSON.stringify({ imports: { "#a": "./src/a.js" } }),
    "web/tsconfig.json": aliases,
    "web/src/a.js": "",
    "web/src/a.ts": "",
    "web/src/b/index.tsx": "",
    "web/src/c#.js": "",
    "api/package.json": JSON.stringify({ name: "@x/api" }),
    "api/tsconfig.json": aliases,
    "api/src/a.ts": "",
    "unbuilt/package.json": entryPoints("unbuilt"),
    "unbuilt/src/main.ts": "",
    "built/package.json": entryPoints("built"),
    "built/src/main.ts": "",
  };
  const { dir } = createFolder(t, { ...files, "built/dist/main.js": "", "node_modules/installed/package.json": "{}" });
  const resolver = new Resolver({
    root: dir,
    files: new Set([...Object.keys(files), "web/src/deleted.js"]),
    textOf: (file) => files[file] ?? "",
  });
  const both = ["web/src/a.js", "web/src/a.ts"];
  const cases = {
    "./a": both,
    "./a.js": both,
    "raw-loader!./a?inline": both,
    "@/a": both,
    "#a": both,
    "./b": ["web/src/b/index.tsx"],
    "./c#.js": ["web/src/c#.js"],
    "./deleted": ["web/src/deleted.js"],
    "@x/api/deep": ["api/"],
    "../../api": ["api/"],
    unbuilt: ["unbuilt/src/main.ts"],
    built: ["built/"],
    "node:fs": [],
    installed: [],
    "not-installed": [],
    "./generated": [ANY_FILE],
    "~unknown": [ANY_FILE],
  };
  const targetsOf = (specifier) => [...new Set(resolver.targetsOf(specifier, "web/src"))].sort();
  assert.deepEqual(Object.fromEntries(Object.keys(cases).map((each) => [each, targetsOf(each)])), cases);
});
