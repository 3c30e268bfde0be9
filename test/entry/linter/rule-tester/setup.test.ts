import assert from "node:assert/strict";
import path from "node:path";
import { describe, test } from "node:test";
import { RuleTester } from "../../../../src/entry/linter";
import { createFolder, PROJECT_ROOT } from "../../../support/repo";

const noFoo = {
  create: (context) => ({ "Identifier[name=foo]": (node) => context.report({ node, message: "No foo." }) }),
};

/** What `read` gets from the rule's context, in a run of one valid case. */
function observe(config, item, read) {
  let seen;
  const rule = { create: (context) => ({ Program: () => (seen = read(context)) }) };
  new RuleTester(config).run("observer", rule, { valid: [item], invalid: [] });
  return seen;
}

describe("configs", () => {
  test("a case's config is merged over the tester's, and that over the default", (t) => {
    t.after(() => RuleTester.resetDefaultConfig());
    RuleTester.setDefaultConfig({ settings: { a: "default", b: "default", c: "default" } });
    const item = { code: "", settings: { c: "case" } };
    const settings = observe({ settings: { b: "tester", c: "tester" } }, item, (context) => context.settings);
    assert.deepEqual(settings, { a: "default", b: "tester", c: "case" });

    RuleTester.resetDefaultConfig();
    assert.deepEqual(RuleTester.getDefaultConfig(), { rules: {} });
    assert.throws(() => RuleTester.setDefaultConfig(null), TypeError);
  });

  test("the rule gets the case's file name, and its id has ESLint's prefix", () => {
    const seen = observe({}, { code: "", filename: "src/a.ts" }, ({ id, filename, cwd }) => [id, filename, cwd]);
    assert.deepEqual(seen, ["rule-to-test/observer", "src/a.ts", process.cwd()]);
  });

  test("an ESLint 8 config starts from an ES5 script", () => {
    assert.throws(() => observe({ parserOptions: {} }, "const a = 1", () => {}), /does not parse/);
    assert.equal(
      observe({ env: { es6: true } }, "const a = 1", ({ sourceCode }) => sourceCode.ast.sourceType),
      "script",
    );
  });

  test("`env` and `globals` declare variables, and the Node environment allows a top-level return", () => {
    const item = { code: "return", globals: { mine: "readonly" } };
    const globals = observe({ env: { node: true } }, item, ({ sourceCode }) => sourceCode.scopeManager.globalScope.set);
    assert.deepEqual(
      ["require", "mine", "window"].map((name) => globals.has(name)),
      [true, true, false],
    );
    assert.throws(() => observe({ env: { nod: true } }, "", () => {}), /no environment "nod"/);
  });

  test("`parser` can be a module's path", () => {
    const config = { parser: require.resolve("@typescript-eslint/parser") };
    assert.equal(
      observe(config, "type A = 1", ({ sourceCode }) => sourceCode.ast.body[0].type),
      "TSTypeAliasDeclaration",
    );
  });

  test("a function-style rule runs beside one from `defineRule`", () => {
    const tester = new RuleTester();
    tester.defineRule("no-foo", noFoo);
    const rule = (context) => ({
      Literal: (node) => context.report(node, "No {{what}}.", { what: context.options[0] }),
    });
    const errors = ["No foo.", { message: "No numbers.", type: "Literal" }];
    const item = { code: "foo(1)", options: ["numbers"], rules: { "no-foo": 2 }, errors };
    assert.doesNotThrow(() => tester.run("old", rule, { valid: [], invalid: [item] }));
  });
});

describe("frameworks", () => {
  test("with none, every case runs, and one error names those that failed", () => {
    const cases = { valid: ["a", "foo"], invalid: [{ code: "b", name: "second", errors: 1 }] };
    const message = /^no-foo, valid\[1\]: foo\n[^]*\nno-foo, invalid\[0\]: second\n/;
    assert.throws(() => new RuleTester().run("no-foo", noFoo, cases), { name: "AssertionError", message });
  });

  test("with none, `only` is an error that names the remedy", () => {
    const cases = { valid: [RuleTester.only("a")], invalid: [] };
    assert.throws(() => new RuleTester().run("no-foo", noFoo, cases), /RuleTester\.itOnly/);
  });

  test("`before` and `after` surround a case, also one that fails", () => {
    const calls = [];
    const item = { code: "foo", before: () => calls.push("before"), after: () => calls.push("after") };
    assert.throws(() => new RuleTester().run("no-foo", noFoo, { valid: [item], invalid: [] }), /should be valid/);
    assert.deepEqual(calls, ["before", "after"]);
  });

  test("a case with `only` goes to `it.only`, and no empty suite is made", (t) => {
    t.after(() => Object.assign(RuleTester, { describe: null, it: null }));
    const calls = [];
    RuleTester.describe = (title, body) => [calls.push(`describe ${title}`), body()];
    RuleTester.it = Object.assign((title) => calls.push(`it ${title}`), {
      only: (title) => calls.push(`only ${title}`),
    });
    new RuleTester().run("no-foo", noFoo, { valid: ["a\0", RuleTester.only("b")], invalid: [] });
    assert.deepEqual(calls, ["describe no-foo", "describe valid", "it a\\u0000", "only b"]);
  });

  const setups = {
    "its functions assigned": "Object.assign(RuleTester, { describe, it });",
    "its functions global": "Object.assign(globalThis, { describe, it });",
    "no setup": "",
  };
  for (const [name, setup] of Object.entries(setups)) {
    test(`under node:test with ${name}, the built package passes and fails as it should`, (t) => {
      const testFile = (code) => `
        const { describe, it } = require("node:test");
        const { RuleTester } = require(${JSON.stringify(path.join(PROJECT_ROOT, "dist/index.js"))});
        ${setup}
        const rule = { create: (context) => ({ Literal: (node) => context.report({ node, message: "No literals." }) }) };
        new RuleTester().run("no-literal", rule, { valid: ["${code}"], invalid: [{ code: "2", errors: 1 }] });`;
      const folder = createFolder(t, { "passing.js": testFile("a"), "failing.js": testFile("1") });

      assert.equal(folder.run(process.execPath, ["--test", "passing.js"]).status, 0);
      const { status, stdout } = folder.run(process.execPath, ["--test", "failing.js"]);
      assert.equal(status, 1);
      assert.match(stdout, /should be valid[^]*1:1 No literals/);
    });
  }
});
