import assert from "node:assert/strict";
import { test } from "node:test";
import schema from "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json";
import Ajv from "ajv";
import { lineHashes } from "../../../src/output/formats/sarif/line-hashes";
import { applyEdits, LineIndex } from "../../../src/shared/text";
import { outputOf } from "../../host/fix/support";
import { parsed, reporting, reportOf, UNCHECKED } from "./support";

const ajv = new Ajv({ schemaId: "auto", format: "full", meta: false, validateSchema: false });
const validate = ajv.compile(schema);

/** The log's only run, once the log has passed the schema. */
function runOf(report, options?) {
  const log = parsed("sarif", report, options);
  assert.ok(validate(log), ajv.errorsText(validate.errors));
  return log.runs[0];
}

const regionOf = ({ locations }) => Object.values(locations[0].physicalLocation.region);

test("the schema refuses column 0", () => {
  const log = parsed("sarif", reportOf({ "a.js": "a\n" }, { semi: 2 }));
  log.runs[0].results[0].locations[0].physicalLocation.region.startColumn = 0;
  assert.equal(validate(log), false);
});

test("results point at their rules, which have descriptions and help", () => {
  const rules = { semi: { description: "Require `;`", url: "https://example.com/a (b)", type: "layout" } };
  const run = runOf(reportOf({ "a.js": "a\ndebugger;\n" }, { semi: 1, "no-debugger": 2 }, { report: { rules } }));
  const described = run.results.map(({ ruleIndex }) => run.tool.driver.rules[ruleIndex]);
  assert.deepEqual(
    run.results.map((result) => [result.ruleId, result.level, regionOf(result)]),
    [
      ["semi", "warning", [1, 2, 1, 2]],
      ["no-debugger", "error", [2, 1, 2, 10]],
    ],
  );
  assert.deepEqual(
    described.map(({ id, shortDescription, helpUri, help }) => [id, shortDescription.text, helpUri, help.markdown]),
    [
      [
        "semi",
        "Require `;`",
        "https://example.com/a%20%28b%29",
        "Require \\`;\\`\n\n[Documentation](https://example.com/a%20%28b%29)",
      ],
      ["no-debugger", "The rule no-debugger", undefined, "The rule no-debugger"],
    ],
  );
});

test("a rule with odd docs that reports outside the text still gives a valid log", () => {
  const fix = (fixer) => fixer.replaceTextRange([0, 99], "b");
  const rule = reporting(
    { message: " ", loc: { line: 0, column: -1 } },
    { message: "Far.", loc: { start: { line: 9, column: 9 }, end: { line: 1, column: 0 } } },
    { message: "Twice.", suggest: [1, 2].map(() => ({ desc: "Same.", fix })) },
  );
  const rules = { "test/rule": { description: "{".repeat(2000), url: "see the wiki" } };
  const run = runOf(reportOf({ "a.js": "a;\n" }, { rule }, { report: { rules } }));
  assert.deepEqual(regionOf(run.results[0]), [1, 1, 1, 1]);
  assert.equal(run.results[0].message.text, "test/rule");
  assert.ok(run.tool.driver.rules[0].fullDescription.text.length <= 1024);
});

test("a message is never read as a link or a placeholder", () => {
  const run = runOf(reportOf({ "a.js": "a;\n" }, { rule: reporting({ message: "Use { or [a] in [b](1) {0}." }) }));
  assert.equal(run.results[0].message.text, "Use {{ or [a] in [b\\](1) {{0}}.");
});

test("a finding in an untouched file links to the first line that was added to its cause", () => {
  const report = reportOf({ "[id].js": "a;\nb;\nc;\n", "user.js": "a\n" }, { semi: 2 });
  const [cause, user] = report.files;
  cause.hunks = [1, 3].map((line) => ({ oldStart: line, oldCount: 1, newStart: line, newCount: Number(line === 3) }));
  Object.assign(user, { untouched: true, findings: [{ ...user.findings[0], causedBy: "[id].js" }] });
  const { results, properties } = runOf({ ...report, scope: "affected", base: "0".repeat(40), baseName: "main" });
  const [{ message, fixes, relatedLocations }] = results;
  const { id, physicalLocation } = relatedLocations[0];
  assert.equal(message.text, `Missing semicolon. (Caused by the change to [\\[id\\].js](${id}).)`);
  assert.deepEqual([physicalLocation.artifactLocation.uri, physicalLocation.region.startLine], ["%5Bid%5D.js", 3]);
  assert.deepEqual([fixes, properties], [undefined, { scope: "affected", base: "0".repeat(40), baseName: "main" }]);
});

test("paths are encoded URIs from the root", () => {
  const [result] = runOf(reportOf({ "src/a b#c%é:.js": "a\n" }, { semi: 2 })).results;
  assert.equal(result.locations[0].physicalLocation.artifactLocation.uri, "src/a%20b%23c%25%C3%A9%3A.js");
});

test("a finding that a comment silences is left out", () => {
  const report = reportOf({ "a.js": "a\n" }, { semi: 2 });
  const [file] = report.files;
  const suppressed = file.findings.map((finding) => ({ ...finding, suppressions: [{ kind: "directive" }] }));
  assert.deepEqual(runOf({ ...report, files: [{ ...file, findings: [], suppressed }] }).results, []);
});

test("a file that does not parse, or was not checked, is an error under a rule of ours", () => {
  const run = runOf(reportOf({ "a.js": "(" }, {}, { report: { unchecked: [UNCHECKED] } }));
  assert.deepEqual(
    run.results.map(({ ruleId }) => ruleId),
    ["hunklint/parse-error", "hunklint/not-checked"],
  );
  const [{ executionSuccessful, toolExecutionNotifications }] = run.invocations;
  assert.deepEqual(
    [executionSuccessful, toolExecutionNotifications.map(({ level, message }) => [level, message.text])],
    [true, [["warning", "big.js was not checked: it is too large. Ignore it."]]],
  );
});

test("the first fix of a result gives what --fix gives, and suggestions follow with their descriptions", () => {
  const report = reportOf(
    { "a.js": "'😀';\r\nvar a = '\\d'\r\n" },
    { "no-var": 2, "prefer-const": 2, semi: 2, "no-useless-escape": 2 },
  );
  const [file] = report.files;
  const [noVar, escape] = runOf(report).results;
  const lines = new LineIndex(file.text, "git");
  const edits = noVar.fixes[0].artifactChanges[0].replacements.map(({ deletedRegion: at, insertedContent }) => ({
    range: [lines.startOf(at.startLine) + at.startColumn - 1, lines.startOf(at.endLine) + at.endColumn - 1],
    text: insertedContent.text,
  }));
  assert.equal(applyEdits(file.text, edits), outputOf(file));
  assert.match(outputOf(file), /const a = '\\d';\r\n/);
  assert.match(escape.fixes[0].description.text, /^Needs judgement: Remove the/);
});

test("line hashes match the upload action's", () => {
  const hashesOf = (text, lines) => lines.map(lineHashes(Buffer.from(text), lines.length));
  const known = ["a98077e5bf5e345c:1", "77412d6c9c067a17:1", "c129715d7a2bc9a3:1"];
  assert.deepEqual(hashesOf("", [1]), known.slice(2));
  assert.deepEqual(hashesOf("var a = 1;\nlet b = '😀';\n", [1, 2, 3]), known);
  assert.deepEqual(hashesOf("\tvar a=1;\r\nlet b = '😀';\r", [1, 2, 3]), known);
});

test("fingerprints survive lines added above, and tell equal lines apart", () => {
  const text = `debugger;\n${"a;\n".repeat(60)}`.repeat(2);
  const fingerprintsOf = (text) =>
    runOf(reportOf({ "a.js": text }, { "no-debugger": 2 })).results.map(
      (result) => result.partialFingerprints.primaryLocationLineHash,
    );
  const [first, second] = fingerprintsOf(text);
  assert.equal(second, first.replace(":1", ":2"));
  assert.deepEqual(fingerprintsOf("b;\n".repeat(10) + text), [first, second]);
});

test("the category ends in a slash, and a partial scan says that it is one", () => {
  const runFor = (scope, sarifCategory?) =>
    runOf(reportOf({ "a.js": "a\n" }, { semi: 2 }, { report: { scope } }), { sarifCategory });
  const ids = [undefined, "web/app", "web/"].map((category) => runFor("all", category).automationDetails.id);
  assert.deepEqual(ids, ["hunklint/", "web/app/", "web/"]);
  assert.deepEqual(
    ["all", "lines", "introduced", "affected"]
      .map((scope) => runFor(scope))
      .map((run) => [run.properties.incrementalMode, run.results[0].baselineState]),
    [
      [undefined, undefined],
      ["diff-informed", undefined],
      ["diff-informed", "new"],
      [undefined, "new"],
    ],
  );
});

test("past GitHub's limit, errors are kept and the log says what was cut", () => {
  const report = reportOf({ "a.js": "a\ndebugger;\n" }, { semi: 1, "no-debugger": 2 }, { screenOnly: true });
  const [warning, error] = report.files[0].findings;
  report.files[0].findings = [...Array(25_000).fill(warning), error];
  const [{ results, invocations }] = parsed("sarif", report).runs;
  assert.deepEqual([results.length, results[0].level], [25_000, "error"]);
  assert.match(invocations[0].toolExecutionNotifications[0].message.text, /25000 of 25001/);
});
