import assert from "node:assert/strict";
import { test } from "node:test";
import { createFolder, createRepo } from "../../support/repo";
import { changedLines, numbered, readAll, setEnvironment } from "./support";

const CONFIG = `
[diff]
  external = false
  noprefix = true
  mnemonicPrefix = true
  context = 9
  interHunkContext = 9
  algorithm = patience
  renames = false
  renameLimit = 1
  relative = true
  orderFile = missing
  autoRefreshIndex = false
  suppressBlankEmpty = true
  colorMoved = zebra
[diff "upper"]
  textconv = sed 1d
[color]
  ui = always
  diff = always
[core]
  quotePath = true
  abbrev = 4
  pager = false
  bigFileThreshold = 1
  splitIndex = true
  untrackedCache = true
  safecrlf = true
[status]
  showUntrackedFiles = no
[index]
  version = 4
[alias]
  diff-index = !false
`;

const SETUPS = {
  "the repository's config": (_t, repo) => repo.write({ ".git/config": repo.read(".git/config") + CONFIG }),
  "the user's config": (t) =>
    setEnvironment(t, { GIT_CONFIG_GLOBAL: createFolder(t, { config: CONFIG }).path("config") }),
  "git -c": (t) => setEnvironment(t, { GIT_CONFIG_PARAMETERS: "'diff.noprefix=true' 'core.editor=true' 'alias.x=!x'" }),
  "the environment": (t) =>
    setEnvironment(t, {
      GIT_EXTERNAL_DIFF: "false",
      GIT_DIFF_OPTS: "-u9",
      GIT_GLOB_PATHSPECS: "1",
      GIT_EDITOR: ":",
      GIT_PAGER: "less",
      GIT_SSH_COMMAND: "ssh -v",
      GIT_ASKPASS: "true",
      EDITOR: "vi",
      GIT_CONFIG_COUNT: "1",
      GIT_CONFIG_KEY_0: "color.ui",
      GIT_CONFIG_VALUE_0: "always",
    }),
  "a -diff attribute": (_t, repo) => repo.write({ ".git/info/attributes": "*.js -diff\n" }),
  "text conversion": (_t, repo) =>
    repo.write({ ".git/info/attributes": "*.js diff=upper\n", ".git/config": repo.read(".git/config") + CONFIG }),
};

for (const [name, setUp] of Object.entries(SETUPS)) {
  test(`the change is the same under ${name}`, async (t) => {
    const repo = createRepo(t, { "src/é.js": numbered(20), "src/old.js": numbered(20).toUpperCase() });
    const base = repo.git("rev-parse", "HEAD").trim();
    const moved = numbered(20, { 2: "x" }).toUpperCase();
    const head = repo.commit({ "src/é.js": numbered(20, { 4: "x", 7: "x" }), "src/old.js": null, "src/new.js": moved });
    repo.git("reset", "-q", "--soft", base);
    setUp(t, repo);
    for (const request of [{}, { staged: true }, { base, head }]) {
      const found = await changedLines(repo, { ...request, cwd: repo.path("src") });
      assert.deepEqual(found, { "src/é.js": [4, 7], "src/new.js": [2] });
    }
  });
}

test("a translated git is still understood", async (t) => {
  setEnvironment(t, { LANGUAGE: "de", LC_ALL: "C.UTF-8" });
  await assert.rejects(readAll(createFolder(t)), /is not in a git repository/);
});

const crlf = (text) => text.replaceAll("\n", "\r\n");
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
const latin1 = (text) => Buffer.from(text, "latin1");
const EDITED = numbered(5, { 3: "x" });

const CONTENTS = [
  ["LF to CRLF", numbered(5), crlf(numbered(5)), []],
  ["LF to CRLF, and an edit", numbered(5), crlf(EDITED), [3]],
  ["CRLF to LF, and an edit", crlf(numbered(5)), EDITED, [3]],
  ["mixed ends made even", "a\r\nb\nc\r\n", "a\nb\nc\n", []],
  ["lone CR to LF", "a\rb\r", "a\nb\n", []],
  ["lone CR and U+2028 within a line", "a\rb\nc\u2028d\ne\n", "a\rb\nc\u2028d\nx\n", [3]],
  ["no final newline", "a\nb", "a\nx", [2]],
  ["a line put between a BOM and the first line", "\uFEFFa\n", "\uFEFFx\na\n", [1]],
  ["a BOM added", "a\nb\n", "\uFEFFa\nb\n", [1]],
  ["UTF-16LE", utf16(numbered(5)), utf16(EDITED), [3]],
  ["UTF-16BE with CRLF", utf16(crlf(numbered(5))).swap16(), utf16(crlf(EDITED)).swap16(), [3]],
  ["UTF-16 whose characters hold the byte of LF", utf16("\u0a0a\na\n"), utf16("\u0a0a\nb\n"), [2]],
  ["UTF-16 to UTF-8, and an edit", utf16(numbered(5)), EDITED, [3]],
  ["bytes that decode alike", latin1("a\n\xe9\n"), latin1("a\n\xe8\n"), [2]],
  ["a NUL byte", "\0\na\n", "\0\nb\n", [2]],
  ["text that looks like a diff", "a\n", "a\ndiff --git a/old/1 b/new/1\n@@ -1 +1 @@\n++ b\n", [2, 3, 4]],
] as const;

test("lines are counted as git counts them, whatever the encoding and line ends", async (t) => {
  const column = (index) => Object.fromEntries(CONTENTS.map((row) => [row[0], row[index]]));
  const repo = createRepo(t, column(1));
  repo.stage(column(2));
  assert.deepEqual(await changedLines(repo, { staged: true }), column(3));
  assert.deepEqual(await changedLines(repo), column(3));
});

const CONVERSIONS = [
  { name: "eol=crlf", attributes: "text eol=crlf", edit: (text) => text.replace("line 3", "x"), lines: [3] },
  { name: "ident", attributes: "ident", edit: (text) => text.replace("line 3", "x"), lines: [3] },
  {
    name: "a filter that alters every line",
    filter: { clean: "tr L l", smudge: "tr l L" },
    edit: (text) => text.replace("Line 3", "x"),
    lines: [3],
  },
  {
    name: "a filter that adds a line",
    filter: { clean: "sed 1d", smudge: "echo header; cat" },
    edit: (text) => text.replace("line 3", "x"),
    lines: [4],
  },
];

for (const { name, attributes = "filter=test", filter = {}, edit, lines } of CONVERSIONS) {
  test(`a working file under ${name} differs only where it was edited`, async (t) => {
    const repo = createRepo(t, { "a.js": numbered(5, { 1: "$Id$" }) });
    for (const [key, command] of Object.entries(filter)) repo.git("config", `filter.test.${key}`, command);
    repo.write({ ".git/info/attributes": `*.js ${attributes}\n`, "a.js": null });
    repo.git("checkout", "a.js");
    assert.notEqual(repo.read("a.js"), numbered(5, { 1: "$Id$" }));
    assert.deepEqual(await changedLines(repo), {});
    repo.write({ "a.js": edit(repo.read("a.js")) });
    assert.deepEqual(await changedLines(repo), { "a.js": lines });
  });
}
