import assert from "node:assert/strict";
import { test } from "node:test";
import stylistic from "@stylistic/eslint-plugin";
import typescript from "typescript-eslint";
import { setUp } from "../../support/ranges";
import { createFolder } from "../../support/repo";

const create = () => ({});

function readsOf(t, release, plugins, ids) {
  const [config] = setUp(t, release, { plugins });
  return ids.map((id) => config.findRule(id).reads);
}

test("core rules read their own file, built in or installed", (t) => {
  for (const release of ["eslint", undefined]) assert.deepEqual(readsOf(t, release, {}, ["no-undef"]), ["own-file"]);
});

test("a plugin is known by what it is, under any prefix", (t) => {
  const ids = ["ts/no-explicit-any", "ts/no-floating-promises", "style/indent"];
  assert.deepEqual(readsOf(t, undefined, { ts: typescript.plugin, style: stylistic }, ids), [
    "own-file",
    "types",
    "own-file",
  ]);
});

test("a borrowed prefix, an added rule and a later major may read anything", (t) => {
  const plugins = {
    "@typescript-eslint": { rules: { "no-explicit-any": { create } } },
    copy: { ...stylistic, rules: { ...stylistic.rules, mine: { create } } },
    later: { ...stylistic, meta: { ...stylistic.meta, version: "99.0.0" } },
  };
  const ids = ["@typescript-eslint/no-explicit-any", "copy/mine", "later/indent"];
  assert.deepEqual(readsOf(t, undefined, plugins, ids), ["anything", "anything", "anything"]);
});

test("a plugin that does not name itself is known by its package", (t) => {
  const index = `exports.rules = { a: { meta: { docs: { url: "https://x.invalid/eslint-plugin-react/a" } }, create() {} } };`;
  const load = (version) => {
    const folder = createFolder(t, {
      "node_modules/eslint-plugin-react/index.js": index,
      "node_modules/eslint-plugin-react/package.json": JSON.stringify({ name: "eslint-plugin-react", version }),
    });
    return require(folder.path("node_modules/eslint-plugin-react"));
  };
  const plugins = { known: load("7.37.5"), later: load("8.0.0") };
  assert.deepEqual(readsOf(t, undefined, plugins, ["known/a", "later/a"]), ["own-file", "anything"]);
});
