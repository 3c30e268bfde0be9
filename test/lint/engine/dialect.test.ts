// What changed within a major release of ESLint. The expected values were seen in those releases.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Linter } from "../../../src/entry/linter";
import { createFolder } from "../../support/repo";

/** What `read` gives at the end of the first code path, in a project that claims this release. */
function under(t, version, code, read, editions?) {
  const project = createFolder(t, {
    "node_modules/eslint/package.json": JSON.stringify({ version }),
    ...(editions && { "node_modules/eslint/conf/globals.js": `module.exports = ${JSON.stringify(editions)};` }),
  });
  for (const name of ["espree", "eslint-scope"]) project.link(name);
  const seen = [];
  const probe = { create: (context) => ({ onCodePathEnd: (path) => seen.push(read(path, context)) }) };
  const config = {
    languageOptions: { sourceType: "script" },
    plugins: { t: { rules: { probe } } },
    rules: { "t/probe": 2 },
  };
  assert.deepEqual(new Linter({ cwd: project.dir }).verify(code, config), []);
  return seen[0];
}

const globalScopeOf = ({ sourceCode }) => sourceCode.scopeManager.scopes[0];

for (const [change, before, since, code, holds] of [
  ["a yield can throw", "10.2.0", "10.2.1", "function* g() { yield 1; }", (path) => path.thrownSegments.length > 0],
  [
    "a catch block can throw",
    "10.4.0",
    "10.4.1",
    "try { a } catch { b } finally {}",
    (path) => path.thrownSegments.length > 0,
  ],
  [
    "a known global is not implicit",
    "9.27.0",
    "9.28.0",
    "Array = 1",
    (_, context) => !globalScopeOf(context).implicit.set.has("Array"),
  ],
]) {
  test(`${change} since ESLint ${since}`, (t) => {
    assert.deepEqual(
      [before, since, "10.17.0"].map((version) => under(t, version, code, holds)),
      [false, true, true],
    );
  });
}

test("the latest edition and its globals are those that the installed release knows", (t) => {
  const read = (_, context) => [context.languageOptions.ecmaVersion, [...globalScopeOf(context).set.keys()]];
  const editions = { commonjs: {}, es5: { Old: false }, es2025: { Old: false, New: false } };
  assert.deepEqual(under(t, "9.10.0", "", read, editions), [2025, ["Old", "New"]]);
});

test("from 10.17.0 on, a selector matches a node's type in any case", (t) => {
  const selectors = ["callExpression", "callexpression:exit", "CallExpression > identifier"];
  const create = (context) =>
    Object.fromEntries(selectors.map((message) => [message, (node) => context.report({ node, message })]));
  const matchedBy = (version) => {
    const project = createFolder(t, { "node_modules/eslint/package.json": JSON.stringify({ version }) });
    for (const name of ["espree", "eslint-scope"]) project.link(name);
    const config = { plugins: { t: { rules: { probe: { create } } } }, rules: { "t/probe": 2 } };
    return new Linter({ cwd: project.dir }).verify("f(1);", config).map(({ message }) => message);
  };
  assert.deepEqual(matchedBy("10.16.0"), []);
  assert.deepEqual(matchedBy("10.17.0").sort(), selectors.toSorted());
});
