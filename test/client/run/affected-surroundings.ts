// Random changes to what lies around the modules: links, a submodule, inputs of the config, and what a rule reads.
import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";

/** It follows the blocks of the config. Each of its inputs turns on one rule for `src/plain.js`. */
export const CONFIG_TAIL = `
const fs = require("node:fs");
const plain = (rules) => module.exports.push({ files: ["src/plain.js"], rules });
if (fs.existsSync(__dirname + "/conf/marker")) plain({ "no-var": 2 });
for (const name of fs.readdirSync(__dirname + "/conf/rules")) if (name !== "keep") plain({ [name]: 2 });
try {
  plain(require("./conf/optional"));
} catch {
  plain({ eqeqeq: 2 });
}
const banning = (read) => ({
  create: (context) => ({
    Identifier: (node) => node.name.startsWith("word") && read() === node.name && context.report({ node, message: "Banned." }),
  }),
});
let kept;
const unknown = {
  reads: banning(() => fs.readFileSync(__dirname + "/data/read.txt", "utf8")),
  keeps: banning(() => (kept ??= fs.readFileSync(__dirname + "/data/kept.txt", "utf8"))),
  loads: banning(() => require(__dirname + "/data/loaded.json")),
};
module.exports.push({ plugins: { unknown: { rules: unknown } } });
plain(Object.fromEntries(Object.keys(unknown).map((name) => ["unknown/" + name, 2])));
`;

/** Writes the first state. Each function of the result makes one change, which is left for the caller to stage. */
export function createSurroundings(random, repo, isTyped) {
  const pick = (items) => items[random(items.length)];
  const extension = isTyped ? "ts" : "js";
  /** Each turn gives the importers another finding. */
  const moduleAt = (turn) =>
    isTyped
      ? `${turn % 2 ? "/** @deprecated */\n" : ""}export ${turn % 2 ? "" : "async "}function run() {}\n`
      : `export function ${turn % 2 ? "run" : "walk"}() {}\n`;
  const importer = (from) => `import { run${isTyped ? "" : ", walk"} } from "${from}";\nrun();\n`;
  const link = (target, file) => {
    mkdirSync(path.dirname(repo.path(file)), { recursive: true });
    rmSync(repo.path(file), { force: true });
    symlinkSync(target, repo.path(file));
  };
  const turns = {};
  const next = (name) => (turns[name] = (turns[name] ?? -1) + 1);

  const bump = () => {
    repo.write({ [`src/vendor/lib.${extension}`]: moduleAt(next("vendor")) });
    repo.git("-C", "src/vendor", "add", ".");
    repo.git("-C", "src/vendor", "commit", "--quiet", "--message", "bump");
  };
  const links = [
    () => link(`../targets/${next("file") % 2}/lib.${extension}`, `src/links/file.${extension}`),
    () => link(`../targets/${next("folder") % 2}`, "src/links/folder"),
  ];
  const editTarget = () => repo.write({ [`src/targets/edited.${extension}`]: moduleAt(next("edited")) });
  const toggle =
    (file, text, first = 0) =>
    () =>
      repo.write({ [file]: next(file) % 2 === first ? text : null });
  const configInputs = [
    toggle("conf/marker", ""),
    toggle("conf/rules/no-undef", ""),
    toggle("conf/optional.json", "{}", 1),
  ];
  const data = ["read.txt", "kept.txt", "loaded.json"].map((name) => () => {
    const word = `word${next(name) % 2}`;
    repo.write({ [`data/${name}`]: name.endsWith(".json") ? JSON.stringify(word) : word });
  });

  repo.git("init", "--quiet", "--template=", "src/vendor");
  repo.write({
    "src/plain.js": "var word0 = word1 == 1;\n",
    "conf/rules/keep": "",
    "conf/optional.json": "{}",
    [`src/targets/0/lib.${extension}`]: moduleAt(0),
    [`src/targets/1/lib.${extension}`]: moduleAt(1),
    ...Object.fromEntries(
      ["./file", "./folder/lib", "./edited", "../vendor/lib"].map((from, at) => [
        `src/links/user${at}.${extension}`,
        importer(from),
      ]),
    ),
  });
  link(`../targets/edited.${extension}`, `src/links/edited.${extension}`);
  for (const first of [bump, editTarget, ...links, ...data]) first();

  return {
    "a file behind a link, and what an unknown rule reads": () => (editTarget(), pick(data.slice(0, 2))()),
    "a link": () => pick(links)(),
    "an input of the config": () => pick(configInputs)(),
    "a submodule": bump,
    "what an unknown rule loads": data[2],
  };
}
