// `--prettier` in the hook, the command and the Action.
import assert from "node:assert/strict";
import { test } from "node:test";
import { createPluginRepo } from "../../client/hook/support";
import { checkOut, pullRequestEvent, runAction, startPullRequest } from "../../support/github/runner";
import { applySuggestions } from "../../support/github/suggestions";
import { configWith, createRepo } from "../../support/repo";
import { VERSIONS, withoutInstalledPlugins } from "./support";

const LEGACY = "var  old = {a:1}\n\nfunction f( ) {\n  one( 1 )\n  two( 2 )\n}\n";

/** `head` is committed, `staged` is staged, and `want` is what the commit holds. */
const FILES = {
  "new.js": { staged: "let a = {b:1}\nuse( a )\n", want: "const a = { b: 1 };\nuse(a);\n" },
  "formatted.js": {
    head: "one();\ntwo();\n",
    staged: "if (a) {\none();\ntwo();\n}\n",
    want: "if (a) {\n  one();\n  two();\n}\n",
  },
  "legacy.js": {
    head: LEGACY,
    staged: LEGACY.replace("two( 2 )", "two( 3 )"),
    want: LEGACY.replace("two( 2 )", "two(3);"),
  },
  "moves-an-old-finding.js": {
    head: "use(a == b);\n",
    staged: "{\nuse(a == b);\n}\n",
    want: "{\n  use(a == b);\n}\n",
  },
  "a.css": { staged: "a{color:red}\n", want: "a {\n  color: red;\n}\n" },
  "a.json": { staged: '{"a":1}\n', want: '{ "a": 1 }\n' },
  "a.md": { staged: "* a\n* b\n", want: "- a\n- b\n" },
  "a.yml": { staged: "a:   1\n", want: "a: 1\n" },
  "ignored.js": { staged: "use( 1 )\n", want: "use( 1 )\n" },
  "own/a.js": { staged: 'use( "a" )\n', want: "use('a');\n" },
};
const column = (name) =>
  Object.fromEntries(Object.entries(FILES).flatMap(([file, row]) => (row[name] ? [[file, row[name]]] : [])));
const settingsFor = (version) => ({
  ".prettierignore": "ignored.js\n",
  ".prettierrc": JSON.stringify(withoutInstalledPlugins(version)),
  "own/.prettierrc": JSON.stringify({ ...withoutInstalledPlugins(version), singleQuote: true }),
});
const RULES = [{ rules: { "prefer-const": 2, eqeqeq: 2 } }];

for (const [version, scope] of [
  [3, "lines"],
  [3, "introduced"],
  [2, "introduced"],
]) {
  test(`the hook formats after the lint fixes, with Prettier ${version}, under ${scope}`, (t) => {
    const repo = createPluginRepo(t, RULES, { ...column("head"), ...settingsFor(version) }, [
      "--prettier",
      "--scope",
      scope,
    ]);
    repo.link(VERSIONS[version], "prettier");
    repo.stage(column("staged"));
    repo.write({ "formatted.js": `${FILES["formatted.js"].staged}\n\n\nunstaged( )\n` });
    repo.commitChecked();
    for (const [file, { want }] of Object.entries(FILES)) assert.equal(repo.committed(file), want, file);
    assert.equal(repo.status(), " M formatted.js\n");
    assert.equal(repo.read("formatted.js"), `${FILES["formatted.js"].want}\n\n\nunstaged( )\n`);
  });
}

test("without --fix it reports, and says when Prettier is missing or cannot parse a file", (t) => {
  const repo = createRepo(t, { "eslint.config.mjs": configWith({}) });
  repo.stage({ "a.css": "a{color:red}\n", "b.json": '{"a": }}\n' });
  const missing = repo.hunklint(["--staged", "--prettier", "--fix"]);
  assert.equal(missing.status, 2);
  assert.match(missing.stderr, /Prettier.*not installed|needs Prettier/i);

  repo.link("prettier");
  const { status, stdout } = repo.hunklint(["--staged", "--prettier", "--format", "json"]);
  const messages = JSON.parse(stdout).flatMap((file) => file.messages);
  assert.deepEqual([status, messages.map(({ ruleId }) => ruleId)], [1, ["prettier", "prettier"]]);
  assert.match(messages[1].message, /parse/);
  assert.deepEqual([repo.read("a.css"), repo.git("diff")], ["a{color:red}\n", ""]);
});

test("the Action's suggestions give the formatted file", async (t) => {
  const { staged, want } = FILES["new.js"];
  const github = await startPullRequest(
    t,
    { "eslint.config.mjs": configWith({ "prefer-const": 2 }) },
    { "a.js": staged },
  );
  const event = pullRequestEvent(github);
  const workspace = checkOut(t, github, event.sha);
  workspace.link("prettier");
  const { status } = await runAction(t, github, { event, workspace, inputs: { prettier: true } });
  assert.deepEqual([status, applySuggestions(staged, github.comments, github.files())], [1, want]);
});
