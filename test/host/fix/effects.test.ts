import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { createRepo } from "../../support/repo";

/** Each runs in a fix function. `kept` holds "kept", and `early` is a descriptor of it that is open for writing. */
const WRITES = {
  openSync: 'const fd = fs.openSync("out/new", "wx"); fs.writeSync(fd, "x"); fs.closeSync(fd)',
  openToTruncate: "fs.closeSync(fs.openSync(kept, fs.constants.O_WRONLY | fs.constants.O_TRUNC))",
  open: 'fs.open("out/new", "w", (error, fd) => fs.close(fd))',
  handle: 'fs.promises.open(kept, "w").then((file) => file.writeFile("x").then(() => file.close()))',
  descriptor: 'fs.writeSync(early, "x")',
  stream: 'fs.createWriteStream("out/new").end("x")',
  truncate: "fs.truncateSync(kept)",
  link: 'fs.linkSync(kept, "out/new")',
  mkdtemp: 'fs.mkdtempSync("out/new")',
  promise: 'Promise.resolve().then(() => null).then(() => fs.writeFileSync("out/new", "x"))',
  nextTick: 'process.nextTick(() => fs.writeFileSync("out/new", "x"))',
  execSync: 'cp.execSync("echo x > out/new")',
  spawnSync: 'cp.spawnSync("sh", ["-c", "echo x > out/new"])',
  exec: 'cp.exec("echo x > out/new")',
};
const READS = { read: 'fs.closeSync(fs.openSync(kept, "r")); fs.readFileSync(kept)' };

const ruleFor = ([name, action]) => `${name}: fixing("${name}", () => { ${action}; })`;
const ACTIONS = { ...WRITES, ...READS };
const CONFIG = `import cp from "node:child_process";
import fs from "node:fs";
const kept = "out/kept", early = fs.openSync(kept, "a");
const fixing = (name, act) => ({
  meta: { fixable: "code" },
  create: (context) => ({
    ["Identifier[name=" + name + "]"]: (node) =>
      context.report({ node, message: "Fix it.", fix: (fixer) => (act(), fixer.replaceText(node, "fixed")) }),
  }),
});
const rules = { ${Object.entries(ACTIONS).map(ruleFor).join(",\n")} };
const on = Object.fromEntries(Object.keys(rules).map((name) => ["own/" + name, 2]));
export default [{ files: ["a.js"], plugins: { own: { rules } }, rules: on }];`;

test("a fix that writes another file, in whatever way, is held back and writes nothing", (t) => {
  const repo = createRepo(t, { "eslint.config.mjs": CONFIG, "out/kept": "kept" });
  const linesOf = (names) => names.map((name) => `${name};\n`).join("");
  repo.stage({ "a.js": linesOf(Object.keys(ACTIONS)) });
  const { stdout, stderr } = repo.hunklint(["--staged", "--fix", "--unsafe-fixes", "--format=json"]);
  assert.equal(repo.read("a.js"), linesOf([...Object.keys(WRITES), "fixed"]), stderr);
  const held = JSON.parse(stdout)[0].messages.filter(({ heldBack }) => /acts outside/.test(heldBack?.reason));
  assert.deepEqual(
    held.map(({ ruleId }) => ruleId.slice("own/".length)),
    Object.keys(WRITES),
  );
  assert.deepEqual([readdirSync(repo.path("out")), repo.read("out/kept")], [["kept"], "kept"]);
});
