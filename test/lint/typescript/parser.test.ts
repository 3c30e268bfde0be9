import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, test } from "node:test";
import * as oracle from "@typescript-eslint/parser";
import { typescriptParser } from "../../../src/lint/typescript";
import { createFolder, PROJECT_ROOT } from "../../support/repo";
import { SAMPLES } from "./samples";

function parse(parser, text, filePath = "file.ts", options = {}) {
  return parser.parseForESLint(text, { filePath, sourceType: "module", range: true, loc: true, ...options });
}

/** Leaves out fields that are `undefined`, which a rule cannot tell from absent ones. */
function plain(ast) {
  const replacer = (_, value) => (typeof value === "bigint" || value instanceof RegExp ? String(value) : value);
  return JSON.parse(JSON.stringify(ast, replacer));
}

function describeScopes({ scopes }) {
  return scopes.map(({ type, variables, references }) => ({
    type,
    variables: variables.filter(({ defs }) => defs.length > 0).map(({ name }) => name),
    references: references.map(({ identifier, resolved }) => [identifier.range, resolved?.defs[0]?.name.range]),
  }));
}

function assertSameAsOracle(text, filePath) {
  const [ours, theirs] = [typescriptParser, oracle].map((parser) => parse(parser, text, filePath));
  assert.deepEqual(plain(ours.ast), plain(theirs.ast));
  assert.deepEqual(describeScopes(ours.scopeManager), describeScopes(theirs.scopeManager));
}

describe("gives the tree, tokens, comments and scopes of typescript-eslint's parser", () => {
  for (const [name, text] of Object.entries(SAMPLES)) {
    test(name, () => assertSameAsOracle(text, name.includes(".") ? name : "file.ts"));
  }

  test("the source of the parser itself", () => {
    const folder = path.join(PROJECT_ROOT, "src/lint/typescript");
    for (const file of readdirSync(folder)) assertSameAsOracle(readFileSync(path.join(folder, file), "utf8"), file);
  });
});

describe("reports a syntax error with its line and column", () => {
  const cases = [
    ["a missing operand", "let a = 1;\nlet b: number = ;", 2, 17],
    ["a missing type", "function f(a: ) {}", 1, 15],
    ["two statements on one line", "a;\nlet b c", 2, 6],
    ["an open string", "a = 'b", 1, 5],
    ["a bad digit", "a = 0b2", 1, 7],
    ["conflict markers", "a;\n<<<<<<< HEAD\nb;", 2, 1],
    ["an element in a .ts file", "a = <b c={1} />", 1, 8],
    ["an error after an experimental decorator", "@a().b class A {}\nlet c = ;", 2, 9],
    ["tags that do not match", "<a>\n</b>", 2, 1, "file.tsx"],
  ];
  for (const [name, text, lineNumber, column, filePath] of cases) {
    test(name, () => {
      assert.throws(() => parse(typescriptParser, text, filePath), { name: "SyntaxError", lineNumber, column });
    });
  }
});

test("a file with another extension has JSX only if the options say so", () => {
  assert.throws(() => parse(typescriptParser, "<a />", "file.vue"), SyntaxError);
  const { ast } = parse(typescriptParser, "<a />", "file.vue", { ecmaFeatures: { jsx: true } });
  assert.equal(ast.body[0].expression.type, "JSXElement");
});

test("the built parser loads Babel to parse, the scope analysis on demand, and never the compiler", (t) => {
  const script = `
    const { typescriptParser } = require(${JSON.stringify(path.join(PROJECT_ROOT, "dist/typescript.js"))});
    const loaded = () => Object.keys(require.cache).map((file) => require("path").basename(file));
    const steps = [loaded()];
    const parsed = typescriptParser.parseForESLint("let a: T", {});
    steps.push(loaded());
    parsed.scopeManager;
    console.log(JSON.stringify([...steps, loaded()]));`;
  const [atLoad, afterParse, afterScopes] = JSON.parse(createFolder(t).run(process.execPath, ["-e", script]).stdout);
  assert.deepEqual(atLoad, ["typescript.js", "eslint-visitor-keys.js"]);
  assert.ok(afterParse.includes("babel-parser.js"));
  assert.deepEqual(afterScopes.slice(afterParse.length), ["typescript-eslint-scope-manager.js"]);
});
