import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { configWith, createRepo } from "../../support/repo";

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");
const withBytes = (bytes) => (text) => Buffer.from(text.replaceAll("word", bytes), "latin1");

/** How each file is saved, and the line of its one new finding: ECMAScript's, and git's where that differs. */
const FORMS = {
  "bom.js": { save: (text) => `\uFEFF${text}` },
  "crlf.js": { save: (text) => text.replaceAll("\n", "\r\n") },
  "emoji.js": { save: (text) => text.replaceAll("word", "😀👩‍💻") },
  "lone-cr.js": { save: (text) => text.replace("\n", "\r"), gitLine: 2 },
  "mixed.js": { save: (text) => text.replace(/\n(?=let)/g, "\r\n") },
  "no-final-newline.js": { save: (text) => text.replace(/\nlet last.*\n/, "") },
  "separator.js": { save: (text) => text.replace("\n", "\u2028"), gitLine: 2 },
  "shift-jis.js": { save: withBytes("\x93\xfa\x96{\x8c\xea") },
  "tabs.js": { save: (text) => text.replaceAll(" ", "\t") },
  "utf-16be.js": { save: (text) => utf16(text).swap16() },
  "utf-16le.js": { save: (text) => utf16(text.replaceAll("\n", "\r\n").replaceAll("word", "😀上")) },
  "windows-1252.js": { save: withBytes("caf\xe9 \x80") },
};
const NAMES = Object.keys(FORMS);

const filesWith = (third) =>
  Object.fromEntries(
    NAMES.map((name) => [
      name,
      Buffer.from(FORMS[name].save(`// word\nlet old = 'word';\n${third}\nlet last = 'word';\n`)),
    ]),
  );

const LINES_BY_FORMAT = {
  stylish: (output) =>
    [...output.matchAll(/^(\S+):(\d+):\d+ {2}error/gm)].map(([, name, line]) => [name, Number(line)]),
  json: (output) =>
    JSON.parse(output).flatMap(({ filePath, messages }) => messages.map(({ line }) => [path.basename(filePath), line])),
  sarif: (output) =>
    JSON.parse(output)
      .runs[0].results.map(({ locations }) => locations[0].physicalLocation)
      .map(({ artifactLocation, region }) => [artifactLocation.uri, region.startLine]),
  github: (output) => [...output.matchAll(/file=(\S+?),line=(\d+)/g)].map(([, name, line]) => [name, Number(line)]),
  gitlab: (output) => JSON.parse(output).map(({ location }) => [location.path, location.lines.begin]),
  rdjson: (output) => JSON.parse(output).diagnostics.map(({ location }) => [location.path, location.range.start.line]),
  review: (output) => {
    const { comments, body } = JSON.parse(output);
    const listed = [...body.matchAll(/At `(\S+):(\d+)`/g)].map(([, name, line]) => [name, Number(line)]);
    return [...comments.map(({ path, line }) => [path, line]), ...listed];
  },
};

test("sources in any encoding and with any line ends", async (t) => {
  const repo = createRepo(t, { ...filesWith("f();"), "eslint.config.mjs": configWith({ "prefer-const": 2 }) });
  const changed = filesWith("f('word'); let fresh = 'word';");
  const fixed = filesWith("f('word'); const fresh = 'word';");
  const onDisk = () => Object.fromEntries(NAMES.map((name) => [name, repo.readBytes(name)]));
  repo.write(changed);

  for (const [format, linesIn] of Object.entries(LINES_BY_FORMAT)) {
    await t.test(`have their findings on the right lines in ${format}`, () => {
      const countsAsGit = format !== "stylish" && format !== "json";
      const expected = NAMES.map((name) => [name, (countsAsGit && FORMS[name].gitLine) || 3]);
      assert.deepEqual(linesIn(repo.hunklint(["--format", format]).stdout).sort(), expected);
    });
  }

  await t.test("get a patch that changes no other byte", () => {
    repo.hunklint(["--format", "patch", "--output-file", ".git/fixes.patch"]);
    repo.git("apply", ".git/fixes.patch");
    assert.deepEqual(onDisk(), fixed);
  });

  await t.test("keep every other byte under --fix", () => {
    repo.write(changed);
    assert.equal(repo.hunklint(["--fix"]).status, 0);
    assert.deepEqual(onDisk(), fixed);
  });

  await t.test("keep every other byte under --staged --fix", () => {
    repo.stage(changed);
    assert.equal(repo.hunklint(["--staged", "--fix"]).status, 0);
    assert.deepEqual(onDisk(), fixed);
    assert.equal(repo.git("diff", "--name-only"), "");
  });
});
