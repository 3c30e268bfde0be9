import assert from "node:assert/strict";
import { test } from "node:test";
import { meansSameAs } from "../../../src/host/formatting";
import { createFormatter } from "./support";

const SAME = [
  ["a.js", "x = {'a':1, 2:0XAn, b:/r/ig};;a&&(b&&c);new D", 'x = { a: 1, "2": 0xan, b: /r/gi }; a && b && c; new D();'],
  ["a.js", "x = <p>a  <b/> c\n d</p>", 'x = (\n<p>\n  a <b />{" "}\n  c d\n</p>\n);'],
  ["a.js", "// @flow\nfunction f(a:?T){}", "// @flow\nfunction f(a: ?T) {}"],
  ["a.js", "css`a{top:0}`", "css`\n  a {\n    top: 0;\n  }\n`;"],
  ["a.ts", "type A = | (B) | (C | D); enum E {'a'}", "type A = B | C | D; enum E { a }"],
  ["a.yaml", "a:   [ 'b' ]\n", 'a: ["b"]\n'],
];

const DIFFERENT = [
  ["a.js", 'import "a";\nimport "b";', 'import "b";\nimport "a";'],
  ["a.js", 'import { a } from "a";', 'import { a } from "a";\nimport { a } from "a";'],
  ["a.js", "a;\n(b);", "a\n(b);"],
  ["a.js", "if (a);\nb();", "if (a)\nb();"],
  ["a.js", "a && (b || c)", "a && b || c"],
  ["a.js", "(a?.b).c", "a?.b.c"],
  ["a.js", "[a, , b]", "[a, b]"],
  ["a.js", "x = { [a]: 1 }", 'x = { ["a"]: 1 }'],
  ["a.js", "x = <p>a <b/></p>", "x = <p>a\n<b/></p>"],
  ["a.js", "x = `a\n  b`", "x = `a\nb`"],
  ["a.js", "a(); // why", "a();"],
  ["a.js", "a();", "a(;"],
  ["a.yaml", "a:\n  b: 1\n  c: 2\n", "a:\n  b: 1\nc: 2\n"],
  ["a.json", "[1, 2]\n", "[2, 1]\n"],
];

test("a format may change layout, and nothing else", async (t) => {
  const formatters = {};
  for (const [cases, expected] of [
    [SAME, true],
    [DIFFERENT, false],
  ]) {
    for (const [file, text, other] of cases) {
      formatters[file] ??= await createFormatter(t, file);
      assert.equal(await meansSameAs(text, formatters[file])(other), expected, text);
    }
  }
});

test("a formatter that sorts or drops lines does not vouch for a text that has them twice", async () => {
  const format = async (text) => [...new Set(text.split("\n"))].sort().join("\n");
  for (const path of ["a.ts", "a.svelte"]) {
    const text = 'import a from "a";\nimport b from "b";\n';
    const twice = `${text}import a from "a";\n`;
    assert.equal(await format(twice), await format(text));
    assert.equal(await meansSameAs(text, { path, format })(twice), false, path);
  }
});
