import assert from "node:assert/strict";
import path from "node:path";
import { test } from "node:test";
import { stripVTControlCharacters } from "node:util";
import { formatReport, formatTiming, wantsColor } from "../../../src/output/formats";
import { replacing } from "../../host/fix/support";
import { PROJECT_ROOT } from "../../support/repo";
import { reporting, reportOf, UNCHECKED } from "./support";

const stylish = (report, options?) => formatReport("stylish", report, options);
const closingOf = (report) => stylish(report).trimEnd().split("\n").at(-1);

test("shows each finding with its code, its rule and its fix or why that is held back", () => {
  const text = "let total = 1;\nif (total) {\n\tgo('\\d')\n}\n";
  const config = { settings: { hunklint: { fixes: { semi: "off" } } } };
  const report = reportOf({ "src/a.js": text }, { "prefer-const": 2, semi: 1, "no-useless-escape": 2 }, { config });
  assert.equal(
    stylish({ ...report, cwd: path.join(PROJECT_ROOT, "src") }),
    `a.js:1:5  error  'total' is never reassigned. Use 'const' instead.  prefer-const
   1 │ let total = 1;
     │     ^^^^^
     + const total = 1;

a.js:3:6  error  Unnecessary escape character: \\d.  no-useless-escape
   3 │     go('\\d')
     │         ^
     = suggestion: Remove the \`\\\`. This maintains the current functionality.
     = suggestion: Replace the \`\\\` with \`\\\\\` to include the actual backslash character.

a.js:3:10  warning  Missing semicolon.  semi
   3 │     go('\\d')
     │             ^
     = fix held back: settings.hunklint.fixes sets this rule to "off"

2 errors and 1 warning (1 fixable with --fix, 1 fix held back). 1 file checked.
`,
  );
});

test("after fixing, lists what was fixed and places the rest in the fixed text", () => {
  const rules = { split: replacing("; (?=b)", ";\n"), semi: 2, "no-debugger": 2 };
  assert.equal(
    stylish(reportOf({ "a.js": "a; b;\nc\ndebugger;\n" }, rules, { file: { fixed: true } })),
    `a.js:1  fixed  test/split
a.js:3  fixed  semi

a.js:4:1  error  Unexpected 'debugger' statement.  no-debugger
   4 │ debugger;
     │ ^^^^^^^^^

1 error (2 fixed). 1 file checked.
`,
  );
});

test("a fix that needs judgement is previewed, and long spans are cut", () => {
  const config = { settings: { hunklint: { fixes: { "test/join": "unsafe" } } } };
  const output = stylish(reportOf({ "a.js": "[\n1,\n2,\n3];\n" }, { join: replacing("\\[[^]*3", "[x") }, { config }));
  assert.match(output, /3 │ 2,\n +│ … to line 4\n += fix held back: .*--unsafe-fixes.*\n +1 - \[\n/);
  assert.match(output, /4 - 3\];\n +\+ \[x\];\n/);
});

test("the last line always counts the files", () => {
  assert.equal(closingOf(reportOf({}, {})), "No problems. 0 files checked.");
  assert.equal(
    closingOf(reportOf({ "a.js": "" }, {}, { report: { unchecked: [UNCHECKED] } })),
    "No problems. 1 file could not be checked. 1 file checked.",
  );
});

test("under introduced, counts new and old findings and says which were caused elsewhere", () => {
  const options = { file: { oldFindingCount: 3 }, report: { scope: "introduced" } };
  const report = reportOf({ "a.js": "let a;\n" }, { "no-unused-vars": 2 }, options);
  report.files[0].findings[0].origin = "elsewhere";
  assert.match(stylish(report), /new: caused by a change elsewhere/);
  assert.equal(closingOf(report), "1 new error (3 old findings not shown). 1 file checked.");
});

test("says which change caused a finding in an untouched file, and what the base was", () => {
  const options = { file: { untouched: true }, report: { scope: "affected", baseName: "origin/develop" } };
  const report = reportOf({ "src/a.js": "debugger;\n".repeat(21) }, { "no-debugger": 2 }, options);
  for (const finding of report.files[0].findings) Object.assign(finding, { origin: "elsewhere", causedBy: "src/b.js" });
  const output = stylish({ ...report, cwd: path.join(PROJECT_ROOT, "src") });
  assert.match(output, /^ += new: caused by the change to b\.js$/m);
  assert.match(output, /^a\.js:21:1 .* \(caused by the change to b\.js\)$/m);
  assert.equal(closingOf(report), "21 new errors. 1 file checked. Compared with origin/develop.");
});

test("of 501 findings, ten have frames, errors first; the rest have a line each; and rules are counted", () => {
  const report = reportOf({ "a.js": `${"a == b;\n".repeat(500)}debugger;\n` }, { eqeqeq: 1, "no-debugger": 2 });
  const output = stylish(report);
  assert.equal(new Set(output.match(/^a\.js:\d+/gm)).size, 501);
  assert.deepEqual(output.match(/\d+(?= │)/g).map(Number), [1, 2, 3, 4, 5, 6, 7, 8, 9, 501]);
  assert.match(output, /\nBy rule:\n {2}500 {2}warning {2}eqeqeq\n {4}1 {2}error {4}no-debugger\n\n1 error and 500/);
  assert.ok(output.split("\n").length < 560);
});

test("many fixes take a line for each file", () => {
  const report = reportOf({ "a.js": "a\n\n".repeat(30) }, { semi: 2 }, { file: { fixed: true } });
  assert.equal(stylish(report), "a.js  30 fixed  semi\n\nNo problems left (30 fixed). 1 file checked.\n");
});

test("on a terminal, lines fit and break only between words", () => {
  const sentence = "Several quite ordinary words and ::one 表表表 more. ".repeat(9).trim();
  const suggest = [{ desc: sentence, fix: (fixer) => fixer.replaceTextRange([0, 1], "b") }];
  const rules = { rule: reporting({ message: `${sentence}\n${sentence}`, suggest }) };
  const report = reportOf({ "a.js": "a;\n" }, rules, { report: { baseName: "origin/".padEnd(60, "x") } });
  const wordsOf = (text) => text.split(/[\s│]+/);
  const narrow = stripVTControlCharacters(stylish(report, { columns: 80, color: true }));
  assert.deepEqual(wordsOf(narrow), wordsOf(stylish(report)));
  assert.doesNotMatch(narrow.replaceAll("表", "xx"), /.{81}|^\s*::/m);
});

test("names rules that undo each other", () => {
  const report = reportOf({ "a.js": "one;\n" }, { up: replacing("one", "two"), down: replacing("two", "one") });
  assert.match(stylish(report), /^Fixes undo each other among test\/down, test\/up/m);
});

test("the underline allows for wide characters", () => {
  const output = stylish(reportOf({ "a.js": "f('😀表', 変数);\n" }, { name: replacing("変数", "x") }));
  assert.equal(output.split("\n")[2], `     │ ${" ".repeat(10)}^^^^`);
});

test("a long line is cut around the finding", () => {
  const text = `${"a;".repeat(5000)}debugger;${"b;".repeat(5000)}`;
  const [code, underline] = stylish(reportOf({ "a.js": text }, { "no-debugger": 2 }), { columns: 60 }).match(/.*│.*/g);
  assert.ok(code.length <= 60);
  assert.match(code, /│ ….*debugger;b.*…$/);
  assert.equal(underline.indexOf("^"), code.indexOf("debugger"));
});

test("no text of a user's acts on a terminal or a CI runner", () => {
  const hostile = "\x1b[2J\x07\x9b\u202E##[error]";
  const fix = (fixer) => fixer.replaceTextRange([0, 2], `/*${hostile}`);
  const rule = reporting({ message: `${hostile}\n::error::x`, fix, suggest: [{ desc: hostile, fix }] });
  const output = stylish(reportOf({ [`::${hostile}.js`]: `/*${hostile}*/ a;\n` }, { rule }));
  assert.doesNotMatch(output, /[^\P{Cc}\n]|\u202E|##\[|^\s*::/mu);
  assert.equal(output.split("␛[2J␇<U+009B><U+202E>").length - 1, 6);
});

test("colour adds nothing but colour", () => {
  const report = reportOf({ "a.js": "let a = 1\n" }, { "prefer-const": 2, semi: 1 });
  const coloured = stylish(report, { color: true });
  assert.ok(coloured.includes("\x1b[31merror") && coloured.includes("\x1b[33mwarning"));
  assert.equal(stripVTControlCharacters(coloured), stylish(report));
});

for (const [isTTY, env, want] of [
  [true, {}, true],
  [false, {}, false],
  [true, { NO_COLOR: "1" }, false],
  [true, { NO_COLOR: "" }, true],
  [true, { TERM: "dumb" }, false],
  [false, { FORCE_COLOR: "1" }, true],
  [true, { FORCE_COLOR: "0" }, false],
  [true, { FORCE_COLOR: "1", NO_COLOR: "1" }, false],
]) {
  test(`colour is ${want ? "on" : "off"} for a ${isTTY ? "terminal" : "pipe"} with ${JSON.stringify(env)}`, () => {
    assert.equal(wantsColor({ isTTY }, env), want);
  });
}

test("the timing table has the slowest rules first, ten unless more are asked for", () => {
  assert.equal(
    formatTiming({ semi: 1, "no-undef": 3 }, "1"),
    `Rule     | Time (ms) | Relative
:--------|----------:|--------:
no-undef |     3.000 |    75.0%
semi     |     1.000 |    25.0%
`,
  );
  const many = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`rule-${index}`, index]));
  const rowCounts = ["1", "15", "all"].map((setting) => formatTiming(many, setting).match(/rule-/g).length);
  assert.deepEqual(rowCounts, [10, 15, 30]);
});
