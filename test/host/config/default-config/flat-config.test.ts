import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { createConfigLoader } from "../../../../src/host/config";
import { lintText } from "../../../../src/lint/engine";
import { createFolder, createRepo } from "../../../support/repo";

async function lint(t, file, text) {
  const { dir: cwd, path } = createFolder(t);
  const config = await createConfigLoader({ cwd, root: cwd }).configFor(path(file));
  const { messages } = lintText(text, config, { filename: path(file), cwd });
  return messages.map(({ fatal, ruleId, line, column, severity }) =>
    fatal ? `syntax ${line}:${column}` : severity === 1 ? `${ruleId}?` : ruleId,
  );
}

const QUIET = [
  ["a module", "a.js", 'import a from "a";\nexport default await a(import.meta.url);'],
  ["a module with only a top-level await", "a.js", "await fetch('/');"],
  ["CommonJS", "a.js", 'if (!require("a")) return;\nmodule.exports = exports = __dirname;'],
  ["sloppy code", "a.cjs", "var package = 1, await = 2; exports.a = package + await;"],
  ["sloppy code that quotes an import", "a.js", "var package = `\nimport a from 'a'`; exports.a = package;"],
  ["JSX in a .js file", "a.js", 'import React from "react";\nimport A from "a";\nexport default <A />;'],
  ["a fragment's factory", "a.jsx", 'import React from "react";\nexport default <></>;'],
  ["a JSX pragma", "a.tsx", '/** @jsx make */\nimport { make } from "a";\nexport default <a />;'],
  ["decorators in JavaScript", "a.js", 'import { b } from "a";\nexport class A { @b c = window.d; }'],
  ["import assertions", "a.mjs", 'import a from "./a.json" assert { type: "json" };\nexport default a;'],
  ["a type that only JSDoc names", "a.js", 'const A = require("a");\n/** @type {Array<A>} */\nexports.a = [];'],
  ["browser, worker and test globals", "a.js", "it('a', () => expect(document, importScripts, vi, jest, before));"],
  [
    "names that a browser has too",
    "a.js",
    "/* global window */\nvar name = 1, top = 2; function open() {} open(window, name, top);",
  ],
  ["assigning to a host's global", "a.js", "onload = () => {}; fetch = null;"],
  ["names that are unused on purpose", "a.js", "exports.f = (a, b) => { const { c, ...d } = a, _e = 1; return d; };"],
  ["an empty catch", "a.js", "try { require('a'); } catch (error) {}"],
  [
    "directives for other configs",
    "a.js",
    "/* eslint-env node */\n// eslint-disable-next-line react/a, no-undef\nit();",
  ],
  ["overloads", "a.ts", "export function f(a: 1): 1;\nexport function f(a: 2): 2;\nexport function f(a) { return a; }"],
  [
    "types",
    "a.ts",
    'import type { A } from "a";\nexport type B<T> = { [K in A]: T extends [infer U] ? 1 : NodeJS.X };',
  ],
  ["enums and namespaces", "a.ts", "enum A { b, c }\nexport namespace N { export const d = A.b; }"],
  ["merged declarations", "a.mts", "const A = 1;\nexport interface A {}"],
  [
    "a class that a decorator registers",
    "a.ts",
    'import { b, C } from "a";\n@b class A { constructor(private c: C) {} }',
  ],
  ["ambient declarations", "a.ts", "declare global { interface Window { a: 1 } var b: 1 }\ndeclare const c: 1;"],
  ["a declaration file", "a.d.ts", "interface A {}\ndeclare let b: 1;\nlet c: 1;\nclass D { private e; #private }"],
  ["AMD, jQuery and other runtimes", "a.js", "define(() => [$, Deno, Bun, chrome, cy, spyOn]);"],
  ["`var` in a file that may be ES5", "a.js", "var a = 1;\nexports.a = a;"],
  [
    "`var` and reserved names in a declaration file",
    "a.d.ts",
    "declare var a: 1;\ndeclare namespace N { const eval: 1 }",
  ],
  ["a no-break space in prose", "a.jsx", "// a\u00A0b\nexport default [`a\u00A0b`, <a>a\u00A0b</a>];"],
  ["a comment between cases", "a.js", "switch (name) {\ncase 1:\n// Alike.\ncase 2: open();\n}"],
  [
    "a case that ends in an exhaustive switch",
    "a.ts",
    "switch (a) { case 1: switch (b) { case 2: throw c; } case 3: d(); }",
  ],
  [
    "a name that the compiler is told to excuse",
    "a.ts",
    "export function f() {\n// @ts-expect-error\nfunction g() {}\n}",
  ],
  [
    "a directive for a plugin's variant of a rule",
    "a.ts",
    "const a = 1; // eslint-disable-line @typescript-eslint/no-unused-vars",
  ],
  ["a directive that is repeated", "a.js", "/* eslint no-empty: 0 */\n/* eslint no-empty: 0 */\n{}"],
  ["unused code in a test of types", "a.test-d.ts", "const a: 1 = 1;\nif (1 < 2) f();"],
  ["a variable that is only disposed of", "a.mjs", "export function f(lock) { using guard = lock(); }"],
  ["the same in TypeScript", "a.ts", "export async function f(lock) { await using guard = lock(); }"],
  ["webpack's variables", "a.js", 'import "a";\n__webpack_public_path__ = __webpack_nonce__;'],
  [
    "a decorated abstract class",
    "a.ts",
    'import { sealed } from "a";\nexport default @sealed abstract class A { abstract b(): 1 }',
  ],
  ["a script's `let`, which another script may assign", "a.js", "let score = 0;\nalert(score);"],
  ["a namespace's exported `let`", "a.ts", "export namespace N { export let a = 1; }"],
  ["CommonJS in TypeScript", "a.cts", 'import a = require("a");\nexport = a;'],
];

/** A question mark stands for a warning. */
const REPORTED = [
  ["an unknown name", "a.js", "exports.a = missing();", ["no-undef"]],
  [
    "names that scripts may share, as warnings",
    "a.js",
    "var a;\nfunction f() { g(a); }",
    ["no-unassigned-vars?", "no-unused-vars?", "no-undef?"],
  ],
  ["a script's unused local variable", "a.js", "onload = () => { let a = 1; };", ["prefer-const?", "no-unused-vars"]],
  ["a name that a bundler may define, as a warning", "a.mjs", "alert(__VERSION__);", ["no-undef?"]],
  ["an unused import", "a.js", 'import React from "react";', ["no-unused-vars"]],
  ["an unused top-level variable in CommonJS", "a.cjs", "const a = 1;", ["no-unused-vars"]],
  ["a `let` that never changes", "a.mjs", "let a = 1;\nexport default a;", ["prefer-const?"]],
  ["assigning to a global of the language", "a.js", "Object = null;", ["no-global-assign"]],
  ["an unused type and import", "a.ts", 'import { A } from "a";\ntype B = 1;', ["no-unused-vars", "no-unused-vars"]],
  ["an unused member of a namespace", "a.ts", "export namespace N { const a = 1; }", ["no-unused-vars"]],
  ["`var` in TypeScript", "a.ts", "var a = 1;\nexport default a;", ["no-var?"]],
  ["a case that falls through in JavaScript", "a.js", "switch (name) { case 1: open(); case 2: }", ["no-fallthrough"]],
  ["a name below the excused line", "a.ts", "// @ts-ignore\nf();\nconst a = 1;\nexport {};", ["no-unused-vars"]],
  [
    "what a directive for another plugin rule is not about",
    "a.ts",
    "debugger; // eslint-disable-line a/no-empty",
    ["no-debugger"],
  ],
  ["a mistake in TSX", "a.tsx", "export default <a onClick={() => { debugger; }} />;", ["no-debugger"]],
  ["a module's syntax error, and not its import", "a.js", 'import a from "a";\na(;', ["syntax 2:3"]],
  ["a script's syntax error, and not its sloppy code", "a.js", "with (a) {}\na(;", ["syntax 2:3"]],
  ["an import in a .cjs file", "a.cjs", 'import "a";', ["syntax 1:1"]],
  ["a type in a .js file", "a.js", "let a: 1;", ["syntax 1:6"]],
  ["a syntax error in TypeScript", "a.ts", "\nlet a: = 1;", ["syntax 2:8"]],
];

describe("is quiet about", () => {
  for (const [name, file, text] of QUIET) test(name, async (t) => assert.deepEqual(await lint(t, file, text), []));
});

describe("reports", () => {
  for (const [name, file, text, expected] of REPORTED) {
    test(name, async (t) => assert.deepEqual(await lint(t, file, text), expected));
  }
});

async function linted(t, files, contents = {}) {
  const { dir: cwd, path } = createFolder(t, contents);
  const loader = createConfigLoader({ cwd, root: cwd });
  const configs = await Promise.all(files.map((file) => loader.configFor(path(file))));
  return files.filter((_, index) => configs[index]);
}

test("skips vendored, built and minified files by their paths", async (t) => {
  const source = ["src/build/a.ts", "admin.js", "vendor.js", "src/generate.js", ".github/a.mjs"];
  const others = ["a/vendor/b.js", "dist/a.js", "build/a.js", "a.min.js", "a.generated.ts", ".yarn/a.cjs", "a.json"];
  assert.deepEqual(await linted(t, [...source, ...others]), source);
});

test("skips what .gitattributes marks as generated or vendored, the last line winning", async (t) => {
  const attributes = [
    "# *.js linguist-generated",
    "*.js text",
    "*_pb.js linguist-generated=true\r",
    "/lib/** -diff linguist-vendored",
    "lib/deep/ours.js -linguist-vendored",
  ];
  const files = ["a.js", "src/a_pb.js", "lib/deep/theirs.js", "lib/deep/ours.js", "src/lib/a.js"];
  const expected = ["a.js", "lib/deep/ours.js", "src/lib/a.js"];
  assert.deepEqual(await linted(t, files, { ".gitattributes": attributes.join("\n") }), expected);
});

test("skips Flow with no pragma where there is a .flowconfig, but not a syntax error", (t) => {
  const repo = createRepo(t, { ".flowconfig": "" });
  repo.stage({ "src/flow.js": "export const a: ?number = 1;\n" });
  const { status, stdout, stderr } = repo.hunklint(["--staged"]);
  assert.equal(status, 0);
  assert.match(stdout + stderr, /src\/flow.js was not checked: it is written in Flow/);
  repo.stage({ "src/broken.js": "export const a = ;\n" });
  assert.equal(repo.hunklint(["--staged"]).status, 1);
});
