import assert from "node:assert/strict";
import {
  chmodSync,
  readdirSync,
  readFileSync,
  statSync,
  truncateSync,
  utimesSync,
  writeFileSync,
  existsSync,
} from "node:fs";
import Module from "node:module";
import path from "node:path";
import { describe, test } from "node:test";
import { CLI, createFolder, createRepo } from "../../support/repo";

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
  const folder = () => temporary.path(readdirSync(temporary.dir)[0], "code");
  const entries = () =>
    readdirSync(folder(), { recursive: true }).flatMap((name) =>
      name.includes(path.sep) ? path.join(folder(), name) : [],
    );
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
    "calls import() in a generator method":
      "const o = {\n  *load() { yield import('./m.mjs'); },\n};\nmodule.exports = async () => (await o.load().next().value).default;",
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

  test("takes an entry with damaged bytes for a miss", (t) => {
    const { lint, entries } = setUp(t, "module.exports = () => 'one';");
    lint();
    for (const file of entries()) {
      const bytes = readFileSync(file);
      writeFileSync(file, bytes.fill(0xab, bytes.length >> 1));
    }
    assert.equal(lint(), "one");
  });

  test("evicts old entries, and the oldest beyond its size", (t) => {
    const { lint, entryOfLibrary } = setUp(t, "module.exports = () => 'one';");
    lint();
    const planted = Object.entries({ old: [40, 1], large: [2, 300e6], recent: [1, 1] }).map(([name, [days, size]]) => {
      const [file, time] = [path.join(path.dirname(entryOfLibrary()), name), Date.now() / 1000 - days * 86_400];
      return { file, time, size };
    });
    for (const { file, time, size } of planted) {
      writeFileSync(file, "");
      truncateSync(file, size);
      utimesSync(file, time, time);
    }
    lint();
    assert.deepEqual(
      planted.map(({ file }) => existsSync(file)),
      [false, false, true],
    );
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

const node = process.env.HUNKLINT_ACTION_NODE;
test(
  "a later Node's own cache is kept in the private folder, or not at all",
  { skip: !node && "it needs Node 24" },
  (t) => {
    const [repo, temporary] = [createRepo(t, { "a.js": "" }), createFolder(t)];
    const cached = () => readdirSync(temporary.dir, { recursive: true }).filter((name) => /v\d+\./.test(name));
    chmodSync(temporary.dir, 0o777);
    repo.run(node, [CLI], { env: { TMPDIR: temporary.dir } });
    assert.deepEqual(cached(), []);
    chmodSync(temporary.dir, 0o700);
    repo.run(node, [CLI], { env: { TMPDIR: temporary.dir } });
    assert.match(cached()[0], /^hunklint-\w+.code.v/);
  },
);
