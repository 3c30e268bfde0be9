import assert from "node:assert/strict";
import { test } from "node:test";
import { ownDaemons } from "../../support/daemon";
import { createRepo } from "../../support/repo";

const manifest = (fields) => JSON.stringify({ name: "p", version: "1.0.0", scripts: {}, license: "MIT", ...fields });

/** It reports what the file's first word asks for. Its list of sources is made once, by a walk that enters `.git` too. */
const CONFIG = `const fs = require("node:fs");
  const manifest = JSON.parse(fs.readFileSync("package.json", "utf8"));
  const atLoad = fs.readdirSync(".").filter((name) => name.endsWith(".js"));
  let sources;
  const answers = {
    listed: () => atLoad,
    license: () => manifest.license,
    version: () => manifest.version,
    sources: () => (sources ??= fs.readdirSync(".", { recursive: true }).filter((name) => name.endsWith(".js")).sort()),
    sorted: () => ["z", "ä"].sort((one, other) => one.localeCompare(other)),
  };
  const create = (context) => ({ Identifier: (node) => context.report({ node, message: String(answers[node.name]()) }) });
  module.exports = [{ files: ["*.js"], plugins: { own: { rules: { ask: { create } } } }, rules: { "own/ask": 2 } }];`;

test("a daemon is replaced for a field of package.json or a locale only if project code uses it", (t) => {
  const daemons = ownDaemons(t);
  const repo = createRepo(t, { "eslint.config.cjs": CONFIG, "package.json": manifest({}) });
  repo.git("config", "hunklint.workAhead", "false");
  function ask(word, files = {}, LANG = "C.UTF-8") {
    const [before] = daemons.pids();
    repo.stage({ ...files, "a.js": `${word};\n` });
    const env = { ...daemons.env, LANG, LC_ALL: undefined, LC_MESSAGES: undefined };
    const { stdout, stderr } = repo.hunklint(["--staged", "--format=json", "--daemon"], { env });
    assert.ok(stdout, stderr);
    repo.commit();
    return [JSON.parse(stdout)[0].messages[0].message, daemons.pids()[0] === before ? "warm" : "cold"];
  }

  assert.deepEqual(ask("sources"), ["a.js", "cold"]);
  const bumped = manifest({ version: "2.0.0", scripts: { test: "node --test" } });
  assert.deepEqual(ask("license", { "package.json": bumped }, "sv_SE.UTF-8"), ["MIT", "warm"]);
  assert.deepEqual(ask("sources", { "b.js": "" }), ["a.js,b.js", "warm"]);
  assert.deepEqual(ask("listed", { "b.js": null, "c.js": "" }), ["a.js,c.js", "warm"]);
  assert.deepEqual(ask("sorted", {}, "de_DE.UTF-8"), ["ä,z", "warm"]);
  assert.deepEqual(ask("version"), ["2.0.0", "cold"]);
  assert.deepEqual(ask("sorted", {}, "sv_SE.UTF-8"), ["z,ä", "cold"]);
});
