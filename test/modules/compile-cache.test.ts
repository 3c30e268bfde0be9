import assert from "node:assert/strict";
import { chmodSync, readdirSync, readFileSync, statSync, truncateSync } from "node:fs";
import Module from "node:module";
import path from "node:path";
import { describe, test } from "node:test";
import { createFolder, createRepo } from "../support/repo";

const CONFIG = `import words from "words";
  const message = await words();
  const create = (context) => ({ Program: (node) => context.report({ node, message }) });
  export default [{ plugins: { own: { rules: { say: { create } } } }, rules: { "own/say": "error" } }];`;

/** A project whose one finding says what a library returns. */
function setUp(t, library) {
  const repo = createRepo(t, { "eslint.config.mjs": CONFIG });
  const temporary = createFolder(t);
  repo.write({
    "a.js": "a();\n",
    "node_modules/words/index.js": library,
    "node_modules/words/m.mjs": "export default 'esm';",
  });
  const folder = () => temporary.path(readdirSync(temporary.dir)[0]);
  const entries = () => readdirSync(folder()).map((name) => path.join(folder(), name));
  function lint(env = {}) {
    const { stdout, stderr } = repo.hunklint(["--format", "json"], { env: { TMPDIR: temporary.dir, ...env } });
    assert.equal(stderr, "");
    return JSON.parse(stdout)[0].messages[0].message;
  }
  const entryOfLibrary = () => entries().find((file) => readFileSync(file, "latin1").includes("words/index.js "));
  return { repo, temporary, folder, entries, lint, entryOfLibrary };
}

describe("the compile cache", { skip: "enableCompileCache" in Module && "Node has its own", concurrency: 2 }, () => {
  test("is used again as it is, until the library changes, also to a text of the same length", (t) => {
    const { repo, lint, entryOfLibrary } = setUp(t, "#!/bin/node\nmodule.exports = () => 'olé';");
    assert.equal(lint(), "olé");
    const { ino } = statSync(entryOfLibrary());
    assert.equal(lint(), "olé");
    assert.equal(statSync(entryOfLibrary()).ino, ino);
    repo.write({ "node_modules/words/index.js": "#!/bin/node\nmodule.exports = () => 'new';" });
    assert.equal(lint(), "new");
  });

  for (const [name, library] of Object.entries({
    "calls import()": "/** @type {1} */ module.exports = async () => (await import('./m.mjs')).default;",
    "hides an import() in a string": "module.exports = async () => (await eval(`import('./m.mjs')`)).default;",
    "turns out to be an ES module": "export default () => 'esm';",
    "uses the members of require": "module.exports = () => require.cache[require.resolve('.')] === module && 'esm';",
  })) {
    test(`does not break a library that ${name}`, (t) => {
      const { repo, lint } = setUp(t, library);
      repo.write({ "node_modules/words/package.json": '{ "main": "index.js" }' });
      assert.deepEqual([lint(), lint()], ["esm", "esm"]);
    });
  }

  test("survives entries that were cut short", (t) => {
    const { lint, entries } = setUp(t, "module.exports = () => 'one';");
    lint();
    entries().forEach((file, index) => truncateSync(file, index % 2 ? 10 : statSync(file).size >> 1));
    assert.equal(lint(), "one");
  });

  test("is not used in a folder that others can write, nor when it is turned off", (t) => {
    const { repo, temporary, folder, lint, entryOfLibrary } = setUp(t, "module.exports = () => 'one';");
    lint({ NODE_DISABLE_COMPILE_CACHE: "1" });
    assert.deepEqual(readdirSync(temporary.dir), []);
    lint();
    const saved = readFileSync(entryOfLibrary());
    chmodSync(folder(), 0o777);
    repo.write({ "node_modules/words/index.js": "module.exports = () => 'two';" });
    assert.equal(lint(), "two");
    assert.deepEqual(readFileSync(entryOfLibrary()), saved);
  });
});
