// Which rules of which files a change reaches through imports. The search runs here, on real files and real plugins.
import assert from "node:assert/strict";
import { test } from "node:test";
import { findAffected } from "../../../src/host/affected";
import { createConfigLoader } from "../../../src/host/config";
import { pluginConfig } from "../../support/plugin-config";
import { createFolder } from "../../support/repo";

const RULES = ["named", "no-cycle", "no-unresolved"];

const BASE = {
  "lib.js": "export function one() { return 1; }\nexport const two = 2;\nexport default 3;\n",
  "uses-one.js": 'import { one } from "./lib";\nexport const first = one;\n',
  "uses-two.js": 'import { two } from "./lib";\n',
  "uses-default.js": 'import three from "./lib";\n',
  "star.js": 'export * from "./lib";\n',
  "through-star.js": 'import { two } from "./star";\n',
  "rename.js": 'import { two } from "./lib";\nexport { two as second };\n',
  "through-rename.js": 'import { second } from "./rename";\n',
  "far.js": 'import { first } from "./uses-one";\n',
  "declared/static.js": 'import "../far";\n',
  "declared/computed.js": "export const load = (name) => import(name);\n",
  "declared/alone.js": "",
};

/** Gives a function that makes a change, and answers with the affected untouched files by rule. */
function startProject(t) {
  const blocks = [
    { rules: Object.fromEntries(RULES.map((name) => [`import/${name}`, 2])), ignores: ["declared/*"] },
    { files: ["declared/*"], rules: { "test/rename": 2 }, settings: { hunklint: { reads: { "test/*": "imports" } } } },
  ];
  const folder = createFolder(t, { ...BASE, "eslint.config.cjs": pluginConfig(blocks) });
  const configs = createConfigLoader({ cwd: folder.dir });
  // What a host records of reads is no part of these answers.
  const view = {
    linting: (_file, work) => work(),
    loadingConfig: (work) => work(),
    withoutKeeping: (work) => work(),
    configReads: () => ({ files: [] }),
  };
  return async (edits) => {
    folder.write(edits);
    const files = Object.keys({ ...BASE, ...edits }).filter((path) => edits[path] !== null);
    const changes = Object.entries(edits).map(([path, after]) => {
      const status = after === null ? "deleted" : path in BASE ? "modified" : "added";
      return { path, status, before: BASE[path], after: after ?? undefined } as never;
    });
    const question = { files, changes, candidates: files, realPaths: new Map(), skipsWarnings: false };
    const answer = await findAffected(question, { root: folder.dir, configs, view });
    folder.write(Object.fromEntries(Object.keys(edits).map((path) => [path, BASE[path] ?? null])));
    const byRule = {};
    for (const { path, ruleIds } of answer.files.filter(({ path }) => !(path in edits))) {
      for (const ruleId of ruleIds!) (byRule[ruleId.split("/")[1]] ??= []).push(path.replace(".js", ""));
    }
    return byRule;
  };
}

const lib = (from, to) => ({ "lib.js": BASE["lib.js"].replace(from, to) });

test("each kind of rule is reached only by what it reads", async (t) => {
  const change = startProject(t);
  const rename = ["declared/static", "declared/computed"];
  const importers = ["uses-one", "uses-two", "uses-default", "star", "rename"];
  const ofAnyExport = ["uses-one", "uses-two", "uses-default", "star", "through-star", "rename", "through-rename"];

  assert.deepEqual(await change(lib("return 1", "return 2")), { rename }, "a body");
  assert.deepEqual(await change({ "notes.txt": "" }), { rename: ["declared/computed"] }, "a file that none imports");
  assert.deepEqual(await change(lib(/$/, "export const added = 1;")), { named: ["star"], rename }, "a new export");
  assert.deepEqual(
    await change(lib("const two", "const other")),
    { named: ["uses-two", "star", "through-star", "rename", "through-rename"], rename },
    "an export that goes",
  );
  assert.deepEqual(
    await change(lib(/^/, "/** @deprecated */\n")),
    { named: ["uses-one", "star"], rename },
    "a doc comment",
  );
  assert.deepEqual(await change(lib("return 1", "return (")), { named: ofAnyExport, rename }, "a syntax error");
  assert.deepEqual(
    await change(lib(/^/, 'import "./far";\n')),
    { "no-cycle": ["uses-one", "far"], rename },
    "an import that closes a circle",
  );
  for (const edits of [{ "lib.js": null }, { "lib.mjs": "" }]) {
    const expected = { named: ofAnyExport, "no-cycle": importers, "no-unresolved": importers, rename };
    assert.deepEqual(await change(edits), expected, `${Object.keys(edits)} comes or goes`);
  }
});
