// Fixes under the plugins that teams use, each through a real commit.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { createPluginRepo } from "./support";

const operators = (last) =>
  `const allowed =\n  account.subscription.isActive &&\n  account.profile.hasVerifiedEmail &&\n  account.profile.hasAcceptedTerms${last}\n`;
const sum = (last) => `const total =\n  ${"a".repeat(40)} +\n  ${"b".repeat(40)}${last}\n`;
const longCall = (last) => `register(\n  ${"a".repeat(30)},\n  ${"b".repeat(30)},\n${last})\n`;
const PRETTIER = { "prettier/prettier": [2, { semi: false }] };
const CALLBACK = 'describe("a", function () {\n  one();\n  two();\n});\n';

/** `head` is committed and `staged` is staged. With no `want`, the staged text stays, and `held` is the reason. */
const LINES = {
  "operator.js": {
    rules: PRETTIER,
    head: operators(""),
    staged: operators("\n  && !account.isBanned"),
    held: /--scope introduced/,
  },
  "plus.js": { rules: PRETTIER, head: sum(""), staged: sum("\n  + extra"), held: /one part of a larger edit/ },
  "beside-an-operator.js": {
    rules: PRETTIER,
    head: `${operators("")}\nf(1)\n`,
    staged: `${operators("\n  && !account.isBanned")}\nf( 2 );\n`,
    want: `${operators("\n  && !account.isBanned")}\nf(2)\n`,
  },
  "both-halves.js": {
    rules: PRETTIER,
    head: "old( 1 )\n",
    staged: `old( 1 )\n${operators("\n  && !account.isBanned")}`,
    want: `old( 1 )\n${operators(" &&\n  !account.isBanned")}`,
  },
  "braces.js": {
    rules: { curly: 2, "@stylistic/brace-style": 2, semi: 2 },
    head: "if (a)\n  b();\n",
    staged: "if (a)\n  c()\n",
    want: "if (a)\n  c();\n",
    held: /problem with @stylistic\/brace-style/,
  },
  "arguments.js": {
    rules: { "@stylistic/indent": [2, 2], "@stylistic/function-call-argument-newline": [2, "always"] },
    head: CALLBACK.replace('"a", ', ""),
    staged: CALLBACK,
    held: /problem with @stylistic\/indent/,
  },
  "old-lines.js": {
    rules: { "simple-import-sort/imports": 2 },
    head: 'import b from "b";\nimport c from "c";\n',
    staged: 'import b from "b";\nimport c from "c";\nimport a from "a";\n',
    held: /`hunklint --staged --fix --scope introduced` applies it/,
  },
  "half-a-renaming.js": {
    rules: { "test/rename": 2 },
    head: "const oldName = 1;\n",
    staged: "const oldName = 1;\nuse(oldName);\n",
    held: /one part of a larger edit/,
  },
  "shift.js": {
    rules: { "perfectionist/sort-objects": 2 },
    staged: "use({ name: row.shift(), age: row.shift() });\n",
    held: /order in which/,
  },
  "length.js": {
    rules: { "perfectionist/sort-objects": 2 },
    staged: "use({ name: row.shift(), left: row.length });\n",
    held: /order in which/,
  },
  "values.js": {
    rules: { "perfectionist/sort-objects": 2 },
    staged: 'use({ b: 1, a: "x" });\nuse({ d: f(), c: 1 });\nuse({ f() { one(); two(); }, e() { two(); one(); } });\n',
    want: 'use({ a: "x", b: 1 });\nuse({ c: 1, d: f() });\nuse({ e() { two(); one(); }, f() { one(); two(); } });\n',
  },
  "fields.js": {
    rules: { "perfectionist/sort-classes": 2 },
    staged: "class A {\n  b = 1;\n  a = read(this);\n}\n",
    held: /order in which/,
  },
  "polyfill.js": {
    rules: { "perfectionist/sort-imports": 2 },
    staged: 'import b from "b";\nimport "./polyfill.js";\nimport a from "a";\n',
    held: /order in which/,
  },
  "import-order.js": {
    rules: { "import/order": 2 },
    staged: 'import a from "./a.js";\nimport fs from "node:fs";\n',
    want: 'import fs from "node:fs";\nimport a from "./a.js";\n',
  },
  "map.js": {
    rules: { "unicorn/no-array-for-each": 2 },
    staged: "export function f(prices) {\n  prices.forEach((price) => { use(price); });\n}\n",
    held: /takes the value for an array/,
  },
  "array.js": {
    rules: { "unicorn/no-array-for-each": 2 },
    staged: "const all = [1, 2];\nall.forEach((price) => { use(price); });\n",
    want: "const all = [1, 2];\nfor (const price of all) { use(price); }\n",
  },
  "timer.js": { rules: { "test/timer": 2 }, staged: 'use("1.2.3");\n', held: /acts outside this file/ },
  "write.js": { rules: { "test/write": 2 }, staged: 'use("1.2.3");\n', held: /acts outside this file/ },
};

const INTRODUCED = {
  "operator.js": { ...LINES["operator.js"], want: operators(" &&\n  !account.isBanned"), held: undefined },
  "sorted.js": {
    rules: { "simple-import-sort/imports": 2 },
    head: 'import b from "b";\nimport c from "c";\n',
    staged: 'import b from "b";\nimport c from "c";\nimport a from "a";\n',
    want: 'import a from "a";\nimport b from "b";\nimport c from "c";\n',
  },
  "fits-one-line.js": {
    rules: PRETTIER,
    head: longCall(`  ${"c".repeat(30)},\n`),
    staged: longCall(""),
    want: `register(${"a".repeat(30)}, ${"b".repeat(30)})\n`,
  },
  "wrapped.js": {
    rules: PRETTIER,
    head: "one()\ntwo()\n",
    staged: "if (a) {\none()\ntwo()\n}\n",
    want: "if (a) {\n  one()\n  two()\n}\n",
  },
  "braces.js": {
    rules: { curly: 2, "@stylistic/brace-style": 2, "@stylistic/indent": [2, 2] },
    head: "a();\n",
    staged: "if (a)\n  c();\n",
    want: "if (a) {\n  c();\n}\n",
  },
  "legacy.js": {
    rules: PRETTIER,
    head: "old( 1 )\n\nf()\n",
    staged: "old( 1 )\n\nf( 2 )\n",
    want: "old( 1 )\n\nf(2)\n",
  },
};

for (const [scope, cases] of Object.entries({ lines: LINES, introduced: INTRODUCED })) {
  test(`under ${scope}`, async (t) => {
    const column = (name) => Object.fromEntries(Object.entries(cases).map(([file, row]) => [file, row[name] ?? ""]));
    const blocks = Object.entries(cases).map(([file, { rules }]) => ({ files: [file], rules }));
    const repo = createPluginRepo(t, blocks, column("head"), ["--scope", scope]);
    repo.stage(column("staged"));
    const { status, stderr } = repo.tryCommit([], { env: { COLUMNS: "400" } });
    assert.equal(status, scope === "lines" ? 1 : 0, stderr);
    for (const [file, { staged, want = staged, held }] of Object.entries(cases)) {
      await t.test(file, () => {
        assert.deepEqual([repo.staged(file), repo.read(file)], [want, want]);
        const said = stderr.split(/\n(?=[\w-]+\.js\b)/).filter((block) => block.startsWith(file));
        if (held) assert.match(said.join(), held);
      });
    }
    assert.doesNotMatch(repo.status(), /catalog/);
  });
}

test("halves of one edit are one group, so that no suggestion offers half", (t) => {
  const repo = createPluginRepo(t, [{ rules: PRETTIER }], {});
  repo.stage({ "a.js": `${sum("\n  + extra")}\nf( 1 )\n` });
  const script = `require(${JSON.stringify(repo.library)}).lintChange({ staged: true })
    .then(({ files }) => console.log(files[0].fix.groups.map(({ findings }) => findings.length).join()))`;
  assert.equal(repo.run(process.execPath, ["-e", script]).stdout, "2,1\n");
});

test("a type-aware fix waits until the file's imports resolve", (t) => {
  const code = 'import { all, draw } from "./built";\ndraw(all.get("k")!);\n';
  const repo = createPluginRepo(
    t,
    [{ files: ["*.ts"], typed: true, rules: { "ts/no-unnecessary-type-assertion": 2 } }],
    {
      "tsconfig.json": '{ "compilerOptions": { "strict": true, "types": [], "lib": ["es5"] } }',
    },
  );
  repo.stage({ "a.ts": code });
  assert.match(repo.tryCommit([], { env: { COLUMNS: "400" } }).stderr, /those of ".\/built" cannot be found/);
  assert.equal(repo.staged("a.ts"), code);

  repo.stage({ "built.ts": "export declare const all: { get(key: string): 1 }, draw: (value: 1) => void;\n" });
  repo.commitChecked();
  assert.equal(repo.committed("a.ts"), code.replace("!", ""));
});

describe("a partly staged file", () => {
  test("does not get a fix that is wrong for it, and gets the others", (t) => {
    const repo = createPluginRepo(t, [{ rules: { "prefer-const": 2, semi: 2, "test/unused-import": 2 } }], {});
    const staged = { "a.js": "let n = 0;\nuse(n)\n", "b.js": 'import b from "b";\nuse();\n' };
    repo.stage(staged);
    repo.write({ "a.js": `${staged["a.js"]}n += 1;\n`, "b.js": `${staged["b.js"]}b();\n` });
    const said = repo.commitChecked([], { env: { COLUMNS: "400" } });
    assert.deepEqual(
      [repo.committed("a.js"), repo.read("a.js")],
      ["const n = 0;\nuse(n);\n", "let n = 0;\nuse(n);\nn += 1;\n"],
    );
    assert.deepEqual([repo.committed("b.js"), repo.read("b.js")], ["use();\n", `${staged["b.js"]}b();\n`]);
    for (const file of ["a", "b"])
      assert.match(said, new RegExp(`${file}.js is fixed in the index.*line 1 may be wrong`));
  });

  test("does not get half of an edit", (t) => {
    const repo = createPluginRepo(t, [{ rules: PRETTIER }], {});
    const staged = sum("\n  + extra");
    const working = staged.replace("bbb", "ccc");
    repo.stage({ "a.js": staged });
    repo.write({ "a.js": working });
    repo.commitChecked();
    assert.deepEqual([repo.committed("a.js"), repo.read("a.js")], [sum(" +\n  extra"), working]);
  });
});

describe("line ends are converted once", () => {
  const SETUPS = {
    "autocrlf and linebreak-style: windows": {
      autocrlf: "true",
      rules: { "linebreak-style": [2, "windows"], semi: 2 },
    },
    "autocrlf and linebreak-style: unix": { autocrlf: "true", rules: { "linebreak-style": [2, "unix"], semi: 2 } },
    "autocrlf=input, under introduced": {
      autocrlf: "input",
      rules: { "linebreak-style": [2, "windows"], semi: 2 },
      scope: "introduced",
    },
    "eol=crlf and Prettier's endOfLine": {
      attributes: "*.js eol=crlf\n",
      rules: { "prettier/prettier": [2, { endOfLine: "crlf" }] },
    },
  };
  for (const [name, { autocrlf = "false", attributes = "", rules, scope = "lines" }] of Object.entries(SETUPS)) {
    test(name, (t) => {
      const repo = createPluginRepo(t, [{ rules }], { "a.js": "a();\n", ".gitattributes": attributes }, [
        "--scope",
        scope,
      ]);
      repo.git("config", "core.autocrlf", autocrlf);
      repo.stage({ "a.js": "a();\r\nb();\r\nc()\r\n" });
      repo.commitChecked();
      assert.deepEqual([repo.committed("a.js"), repo.read("a.js")], ["a();\nb();\nc();\n", "a();\r\nb();\r\nc();\r\n"]);
    });
  }

  test("a fix of line ends does not double those that the working file already has", (t) => {
    const repo = createPluginRepo(t, [{ rules: { "linebreak-style": [2, "windows"] } }], {});
    repo.stage({ "a.js": "a();\n" });
    repo.write({ "a.js": "a();\r\n" });
    repo.commitChecked();
    assert.deepEqual([repo.committed("a.js"), repo.read("a.js")], ["a();\r\n", "a();\r\n"]);
  });
});

test("as a task of lint-staged after `prettier --write`, it judges and fixes what will be committed", (t) => {
  const repo = createPluginRepo(t, [{ rules: { "prefer-const": 2, "no-debugger": 2 } }], {});
  const tasks = [`node "${repo.tool("prettier/bin/prettier.cjs")}" --write`, `node "${repo.cli}" --staged --fix`];
  repo.commit({ ".lintstagedrc.json": JSON.stringify({ "*.js": tasks }) });
  repo.write({ ".git/hooks/pre-commit": `#!/bin/sh\nnode "${repo.tool("lint-staged/bin/lint-staged.js")}" --quiet\n` });
  repo.stage({ "a.js": "let x = {a:1}\n" });
  repo.commitChecked();
  assert.deepEqual([repo.committed("a.js"), repo.status()], ["const x = { a: 1 };\n", ""]);
});

test("the default config leaves a `let` that another file may assign", (t) => {
  const repo = createPluginRepo(t, undefined, {});
  const files = { "a.js": "let score = 0;\nalert(score);\n", "b.ts": "export namespace N {\n  export let a = 1;\n}\n" };
  repo.stage({ ...files, "c.js": "let c = 1;\nexports.c = c;\n" });
  repo.commitChecked();
  for (const [file, text] of Object.entries(files)) assert.equal(repo.committed(file), text);
  assert.match(repo.committed("c.js"), /^const/);
});

test("in a cherry-pick, only the resolution is judged", (t) => {
  const repo = createPluginRepo(t, [{ rules: { semi: 2 } }], { "a.js": "base();\n", "b.js": "b();\n" });
  repo.git("switch", "--quiet", "--create", "side");
  repo.commit({ "a.js": "side();\n", "b.js": "b();\nold()\n" });
  repo.git("switch", "--quiet", "main");
  repo.commit({ "a.js": "main();\n" });
  assert.equal(repo.run("git", ["cherry-pick", "side"]).status, 1);
  repo.stage({ "a.js": "both()\n" });
  assert.equal(repo.run("git", ["cherry-pick", "--continue"], { env: { GIT_EDITOR: "true" } }).status, 0);
  assert.deepEqual([repo.committed("a.js"), repo.committed("b.js")], ["both();\n", "b();\nold()\n"]);
});
