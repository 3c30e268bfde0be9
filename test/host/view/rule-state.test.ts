import assert from "node:assert/strict";
import { test } from "node:test";
import { ownDaemons } from "../../support/daemon";
import { createRepo } from "../../support/repo";
import { ASK_WORKER } from "./readers";

/** A rule that reports each name only the first time that `isNew` is asked about it. */
const once = (isNew) =>
  `{ create: (context) => ({ Identifier: (node) => (${isNew})(node.name) && context.report({ node, message: node.name }) }) }`;
const inSet = (set) => `(name) => !${set}.has(name) && ${set}.add(name)`;

const configWithRules = (rules) => `[{
  files: ["*.js"],
  plugins: { own: { rules: { ${rules} } } },
  rules: Object.fromEntries(Object.keys({ ${rules} }).map((name) => ["own/" + name, 2])),
}]`;

const PACKAGES = {
  "node_modules/memory/index.js": `const told = new Set(); module.exports = ${inSet("told")};`,
  "node_modules/common/index.js": `const isNew = require("memory"); module.exports = ${once("isNew")};`,
  "node_modules/modern/package.json": `{ "type": "module", "main": "index.js" }`,
  "node_modules/modern/index.js": `import { told } from "./told.js"; export default ${once(inSet("told"))};`,
  "node_modules/modern/told.js": "export const told = new Set();",
  "node_modules/threaded/ask.js": ASK_WORKER,
  "node_modules/threaded/index.js": `const ask = require("./ask")("((told) => (name) => !told.has(name) && !!told.add(name))(new Set())");
    module.exports = ${once("ask")};`,
};

const PROJECTS = {
  "an ES module config, in its own variables, a global, packages of both kinds and a worker": {
    rules: 5,
    staysWarm: true,
    "eslint.config.mjs": `import common from "common"; import modern from "modern"; import threaded from "threaded";
      console.error("config loaded");
      const told = new Set();
      const [inline, global] = [${once(inSet("told"))}, ${once(inSet("(globalThis.told ??= new Set())"))}];
      export default ${configWithRules("inline, global, common, modern, threaded")};`,
  },
  "a CommonJS config, in an ES module that it requires": {
    rules: 2,
    staysWarm: true,
    "eslint.config.cjs": `const [common, modern] = [require("common"), require("modern").default];
      module.exports = ${configWithRules("common, modern")};`,
  },
  "a global that was there before the rule ran, which takes a new process": {
    rules: 1,
    staysWarm: false,
    "eslint.config.cjs": `globalThis.told ??= new Set(); const early = ${once(inSet("told"))};
      module.exports = ${configWithRules("early")};`,
  },
};

for (const [name, { rules, staysWarm, ...files }] of Object.entries(PROJECTS)) {
  test(`each side and each run finds a rule's state fresh: ${name}`, (t) => {
    const { env, pids } = ownDaemons(t);
    const repo = createRepo(t, { ...files, "a.js": "old;\n" });
    repo.git("config", "hunklint.workAhead", "false");
    repo.write(PACKAGES);
    function lint(text) {
      repo.stage({ "a.js": text });
      const { stdout, stderr } = repo.hunklint(["--staged", "--scope=introduced", "--format=json", "--daemon"], {
        env,
      });
      assert.ok((stderr.match(/config loaded/g) ?? []).length <= 1, stderr);
      return JSON.parse(stdout)[0].messages.map(({ message }) => message);
    }

    // The old side must report `old` although the new side has, and the second run `added` although the first has.
    assert.deepEqual(lint("old;\nadded;\n"), Array(rules).fill("added"));
    const before = pids();
    assert.deepEqual(lint("old;\n\nadded;\n"), Array(rules).fill("added"));
    if (staysWarm) assert.deepEqual([before.length, pids()], [1, before]);
  });
}
