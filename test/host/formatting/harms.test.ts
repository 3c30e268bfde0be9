// Formats that the hook must not keep, or not as they first come out.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as prettier from "prettier";
import { Formatters } from "../../../src/host/formatting";
import { createPluginRepo } from "../../client/hook/support";
import { createFolder } from "../../support/repo";

const LONG = '"the first argument is quite long", "and the second argument is too"';
const SILENCED = `// eslint-disable-next-line no-extra-boolean-cast\nreport(${LONG}, !!flag ? 1 : 2);\n`;
const EXPECTED_ERROR = `// @ts-expect-error\nreport(${LONG}, wrongType);\n`;
const SILENCED_AFTER = `report(!!flag ? 1 : 2, ${LONG}); // eslint-disable-line no-extra-boolean-cast\n`;
const AS_PRETTIER_WANTS = "switch (a) {\n  case 1:\n    one();\n}\n";
const AS_INDENT_WANTS = "switch (a) {\ncase 1:\n  one();\n}\n";
const IMPORTS = 'import { join } from "node:path";\nimport { EOL } from "node:os";\n';
const NO_TRAILING_COMMA = `console.log(\n  "${"a".repeat(60)}",\n  "${"b".repeat(60)}"\n);\n`;

/** `head` is committed, `staged` is staged, and the commit holds `want`, or else what was staged. */
const FILES = {
  "chain.js": {
    staged: 'reply.code(404).send({ reason: "missing", detail: "there is no such page in this part of the site" });\n',
    want: 'reply.code(404).send({\n  reason: "missing",\n  detail: "there is no such page in this part of the site",\n});\n',
  },
  "quote.md": {
    head: "Title\n=====\n\n> quote\n> * in\n\n***\n<!-- note -->\n",
    staged: "Title\n=====\n\n> quote\nmore __b__\n> * in\n\n***\n<!-- note -->\n",
    want: /^Title\n=====\n\n> quote\n> more \*\*b\*\*\n/,
  },
  "sorted/legacy.ts": {
    head: `${IMPORTS}\nconsole.log(join("a", EOL));\n`,
    staged: `${IMPORTS}import { sep } from "node:path";\n\nconsole.log( join(sep, EOL) );\n`,
    want: `${IMPORTS}import { sep } from "node:path";\n\nconsole.log(join(sep, EOL));\n`,
    notice: /legacy.ts:\d.* was not formatted: it could not be done safely/,
  },
  "sorted/new.ts": {
    staged: `${IMPORTS}console.log( join(EOL) )\n`,
    want: 'import { EOL } from "node:os";\nimport { join } from "node:path";\nconsole.log(join(EOL));\n',
  },
  "restless/a.css": {
    staged: "a{top:0}\n",
    notice: /a.css:1 was not formatted: Prettier does not accept its own output/,
  },
  "silenced.js": {
    staged: `one( 1 )\n${SILENCED}two( 2 )\n`,
    want: `one(1);\n${SILENCED}two(2);\n`,
    notice: /silenced.js:2 was not formatted: Prettier would change what the eslint-disable-next-line comment/,
  },
  "silenced-after.js": { staged: SILENCED_AFTER, notice: /silenced-after.js:1 .* eslint-disable-line comment/ },
  "not-linted.ts": { staged: EXPECTED_ERROR, notice: /not-linted.ts:1 .* @ts-expect-error comment/ },
  "still-silenced.js": {
    staged: `// eslint-disable-next-line no-console\nconsole.log(${LONG}, flag);\n`,
    want: `// eslint-disable-next-line no-console\nconsole.log(\n  ${LONG.replace(", ", ",\n  ")},\n  flag,\n);\n`,
  },
  "indent/passes.js": {
    staged: `one( 1 )\n${AS_INDENT_WANTS}`,
    want: `one(1);\n${AS_INDENT_WANTS}`,
    notice: /passes.js:3.* Prettier and indent disagree.* turn indent off/,
  },
  "warns/undone.js": { staged: AS_PRETTIER_WANTS },
  "warns/formatted.js": { staged: AS_INDENT_WANTS, want: AS_PRETTIER_WANTS },
  "by-rule/a.js": { head: "one();\n", staged: `one();\n${NO_TRAILING_COMMA}` },
};

const RULES = [
  { rules: { "no-extra-boolean-cast": 2, "prefer-const": 2 } },
  { rules: { "no-console": 2 }, files: ["still-silenced.js"] },
  { rules: { indent: [2, 2] }, files: ["indent/*.js"] },
  { rules: { indent: [1, 2] }, files: ["warns/*.js"] },
  { rules: { "prettier/prettier": [2, { trailingComma: "es5" }] }, files: ["by-rule/*.js"] },
];

const SETTINGS = {
  "sorted/.prettierrc": '{ "plugins": ["prettier-plugin-organize-imports"] }',
  "restless/.prettierrc": '{ "plugins": ["./plugin.cjs"] }',
  "restless/plugin.cjs": `const { css } = require("prettier/plugins/postcss").parsers;
exports.parsers = { css: { ...css, preprocess: (text) => text + "/* once more */" } };`,
};

const column = (name) =>
  Object.fromEntries(Object.entries(FILES).flatMap(([file, row]) => (row[name] ? [[file, row[name]]] : [])));

function createRepo(t, files, scope) {
  const repo = createPluginRepo(t, RULES, files, ["--prettier", "--scope", scope]);
  for (const name of ["prettier", "prettier-plugin-organize-imports"]) repo.link(name);
  return repo;
}

test("the hook keeps only a format that is stable and harmless, and the check in CI agrees", async (t) => {
  const repo = createRepo(t, { ...column("head"), ...SETTINGS }, "introduced");
  repo.stage(column("staged"));
  const output = repo.commitChecked().replace(/\s+/g, " ");
  for (const [file, { staged, want = staged, notice }] of Object.entries(FILES)) {
    (want instanceof RegExp ? assert.match : assert.equal)(repo.committed(file), want, file);
    if (notice) assert.match(output, notice);
    else assert.doesNotMatch(output, new RegExp(` ${file}:\\d+ (\\(and|was not)`));
  }
  assert.equal(repo.status(), "");
  assert.ok(await prettier.check(repo.committed("chain.js"), { parser: "babel" }));
  const { status, stdout } = repo.hunklint(["--prettier", "--base", "HEAD~1"]);
  assert.equal(status, 0, stdout);
});

for (const scope of ["lines", "introduced"]) {
  test(`under ${scope}, a fix that Prettier would undo is held back, and the others go in`, (t) => {
    const repo = createRepo(t, { "README.md": "" }, scope);
    const sloppy = "switch(a){\n    case 1:\n one( )\n}\n";
    repo.stage({ "indent/a.js": `let a = 1;\n${AS_PRETTIER_WANTS}`, "indent/b.js": sloppy });
    const { status, stderr } = repo.tryCommit();
    const output = stderr.replace(/\s+/g, " ");
    assert.equal(status, 1);
    assert.equal(repo.staged("indent/a.js"), `const a = 1;\n${AS_PRETTIER_WANTS}`);
    assert.ok(repo.staged("indent/b.js").includes("\n    case 1:\n one( )\n"), repo.staged("indent/b.js"));
    assert.match(output, /indent\/a.js:3:1 .*held back: Prettier and indent disagree.* turn indent off/);
    assert.doesNotMatch(output, /Not formatted|fixable with --fix/);
  });
}

test("the rule prettier/prettier does not part a disable comment from its code either", (t) => {
  const repo = createRepo(t, { "README.md": "" }, "introduced");
  repo.stage({ "by-rule/a.js": SILENCED });
  assert.match(repo.tryCommit().stderr.replace(/\s+/g, " "), /held back: it would part a comment/);
  assert.equal(repo.staged("by-rule/a.js"), SILENCED);
});

test("under lines, a notice names an old error on a line that the format edits", (t) => {
  const repo = createRepo(t, { "a.js": "let a = 1;\nuse(a);\n" }, "lines");
  repo.stage({ "a.js": "{\nlet a = 1;\nuse(a);\n}\n" });
  assert.match(repo.commitChecked().replace(/\s+/g, " "), /a.js:2 has an old prefer-const error/);
  assert.equal(repo.committed("a.js"), "{\n  let a = 1;\n  use(a);\n}\n");
});

test("a Prettier that only eslint-plugin-prettier can see, as under pnpm, formats the other files", async (t) => {
  const folder = createFolder(t, { "package.json": "{}", "node_modules/eslint-plugin-prettier/index.js": "" });
  folder.link("prettier", "eslint-plugin-prettier/node_modules/prettier");
  const formatter = await new Formatters(folder.dir).for("a.css");
  assert.equal(await formatter.format("a{top:0}"), "a {\n  top: 0;\n}\n");
});
