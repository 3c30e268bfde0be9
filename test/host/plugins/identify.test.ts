import assert from "node:assert/strict";
import { test } from "node:test";
import { fixupPluginRules } from "@eslint/compat";
import stylistic from "@stylistic/eslint-plugin";
import typescript from "typescript-eslint";
import { knownPackage } from "../../../src/host/plugins";
import { setUp } from "../../support/ranges";
import { createFolder } from "../../support/repo";

const create = () => ({});

function rulesOf(t, plugins, ids, release = undefined) {
  const [config] = setUp(t, release, { plugins });
  return ids.map((id) => config.findRule(id));
}

const readsOf = (...args) => rulesOf(...args).map(({ reads }) => reads);

/** Installs and loads a package that has these rules, and no `meta` that names it. */
function install(t, { name, version, as = name, rules }) {
  const members = rules.map((rule) => `"${rule}": { meta: {}, create: () => ({}) }`);
  const folder = createFolder(t, {
    [`node_modules/${as}/index.js`]: `exports.rules = { ${members} };`,
    [`node_modules/${as}/package.json`]: JSON.stringify({ name, version }),
  });
  return require(folder.path(`node_modules/${as}`));
}

test("core rules read their own file and keep no state, built in or installed", (t) => {
  for (const release of ["eslint", undefined]) {
    const [{ reads, keepsState }] = rulesOf(t, {}, ["no-undef"], release);
    assert.deepEqual([reads, keepsState], ["own-file", false]);
  }
});

test("a rule is known under any prefix or name, and behind fixupPluginRules", (t) => {
  const plugins = {
    ts: typescript.plugin,
    old: fixupPluginRules(stylistic),
    mixed: { rules: { chains: typescript.plugin.rules["prefer-optional-chain"] } },
  };
  const rules = rulesOf(t, plugins, ["ts/no-explicit-any", "old/indent", "mixed/chains"]);
  assert.deepEqual(
    rules.map((rule) => [rule.package.name, rule.reads, rule.keepsState, rule.unsafeFix !== undefined]),
    [
      ["@typescript-eslint/eslint-plugin", "own-file", false, false],
      ["@stylistic/eslint-plugin", "own-file", false, false],
      ["@typescript-eslint/eslint-plugin", "types", false, true],
    ],
  );
});

test("a package is known by its manifest, also under an alias and as a prerelease", (t) => {
  const hooks = { name: "eslint-plugin-react-hooks", rules: ["rules-of-hooks"] };
  const plugins = {
    alias: install(t, { ...hooks, version: "5.2.0", as: "hooks" }),
    canary: install(t, { ...hooks, version: "5.0.0-canary-7118f5dd7" }),
    impostor: install(t, { ...hooks, name: "eslint-plugin-mine", version: "5.2.0", as: hooks.name }),
  };
  const ids = Object.keys(plugins).map((prefix) => `${prefix}/rules-of-hooks`);
  assert.deepEqual(readsOf(t, plugins, ids), ["own-file", "own-file", "anything"]);
});

test("without evidence a rule gets no shortcut, and keeps the cautions of its package or its name", (t) => {
  const chains = typescript.plugin.rules["prefer-optional-chain"];
  const unicorn = { name: "eslint-plugin-unicorn", rules: ["prefer-at", "added-later"] };
  const plugins = {
    "@typescript-eslint": { meta: typescript.plugin.meta, rules: { "prefer-optional-chain": { create } } },
    wrapped: { rules: { chains: { ...chains, create: (context) => chains.create(context) } } },
    later: install(t, { ...unicorn, version: "999.0.0" }),
    known: install(t, { ...unicorn, version: "62.0.0" }),
  };
  const ids = ["@typescript-eslint/prefer-optional-chain", "wrapped/chains", "later/prefer-at", "known/added-later"];
  const rules = rulesOf(t, plugins, ids);
  for (const { reads, keepsState, leavesNoTrace, reach } of rules) {
    assert.deepEqual([reads, keepsState, leavesNoTrace, reach], ["anything", true, undefined, undefined]);
  }
  assert.deepEqual(
    rules.map(({ unsafeFix }) => unsafeFix !== undefined),
    [true, true, true, false],
  );
});

test("a part of an entry can hold for some of its versions only", (t) => {
  const unicorn = (version) => install(t, { name: "eslint-plugin-unicorn", version, rules: ["prefer-spread"] });
  const plugins = { old: unicorn("62.0.0"), new: unicorn("81.0.0") };
  assert.deepEqual(readsOf(t, plugins, ["old/prefer-spread", "new/prefer-spread"]), ["own-file", "types"]);
});

test("caches are patched only in the versions that were verified", () => {
  assert.ok(knownPackage("eslint-plugin-import", "2.32.0").caches);
  const { caches, keepsState } = knownPackage("eslint-plugin-import", "3.0.0");
  assert.deepEqual([caches, keepsState], [undefined, true]);
  const older = knownPackage("eslint-plugin-import", "2.29.1");
  assert.deepEqual([older.caches, [...older.keepingState]], [undefined, ["no-unused-modules"]]);
});
