import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { ESLint } from "eslint";
import fc from "fast-check";
import { FORMAT_NAMES, formatReport } from "../../../src/output/formats";
import { editBytes, splitsPair } from "../../../src/shared/text";
import { SEED } from "../../support/random";
import { createRepo, PROJECT_ROOT } from "../../support/repo";
import { parsed, reporting, reportOf, UNCHECKED } from "./support";

const RULES = { semi: 2, "prefer-const": 1, "no-debugger": 2 };

describe("json", () => {
  for (const [name, text, fix] of [
    ["findings", "\uFEFFlet a = 1\ndebugger;\n", false],
    ["a clean file", "a;\n", false],
    ["a parse error", "(", false],
    ["a fixed file", "\uFEFFlet a = 1\ndebugger;\n", true],
    ["a file with nothing to fix", "debugger;\n", true],
  ]) {
    test(`is ESLint's result for ${name}`, async () => {
      const eslint = new ESLint({ cwd: PROJECT_ROOT, overrideConfigFile: true, overrideConfig: { rules: RULES }, fix });
      const [expected] = await eslint.lintText(text, { filePath: "a.js" });
      const results = parsed("json", reportOf({ "a.js": text }, RULES, { file: { fixed: fix } }));
      assert.deepEqual(results, [{ ...expected, usedDeprecatedRules: [] }]);
    });
  }
});

describe("github", () => {
  test("escapes what would end a command", () => {
    const report = reportOf({ "a,b:c.js": "a;" }, { rule: reporting({ message: "100%\n::error::x" }) });
    assert.equal(
      formatReport("github", report),
      "::error file=a%2Cb%3Ac.js,line=1,endLine=1,col=1,endColumn=3,title=test/rule::100%25%0A::error::x\n",
    );
  });

  test("writes findings past GitHub's cap, and says that there is one", () => {
    const lines = formatReport("github", reportOf({ "a.js": "a\n".repeat(25) }, RULES))
      .trimEnd()
      .split("\n");
    assert.equal(lines.filter((line) => line.startsWith("::error ")).length, 25);
    assert.match(lines.at(-1), /^::notice .*25 errors/);
  });
});

describe("gitlab", () => {
  test("has the fields that Code Quality needs", () => {
    const [{ fingerprint, ...issue }] = parsed("gitlab", reportOf({ "src/a.js": "\nlet a = 1;\n" }, RULES));
    assert.match(fingerprint, /^[\da-f]{64}$/);
    assert.deepEqual(issue, {
      type: "issue",
      check_name: "prefer-const",
      description: "'a' is never reassigned. Use 'const' instead.",
      severity: "minor",
      location: { path: "src/a.js", lines: { begin: 2, end: 2 } },
    });
  });

  test("fingerprints are unique, and survive a shift and an indent", () => {
    const fingerprintsOf = (text) =>
      parsed("gitlab", reportOf({ "a.js": text, "b.js": text }, RULES)).map((issue) => issue.fingerprint);
    const before = fingerprintsOf("debugger; debugger;\na\na\n");
    assert.equal(new Set(before).size, 8);
    assert.deepEqual(fingerprintsOf("b;\n  debugger; debugger;\n  a\n  a\n"), before);
  });
});

describe("rdjson", () => {
  test("gives paths from the working folder, as reviewdog reads them", () => {
    const report = reportOf({ "pkg/a.js": "a\n", "top.js": "a\n" }, RULES, { report: { cwd: `${PROJECT_ROOT}/pkg` } });
    const paths = parsed("rdjson", report).diagnostics.map(({ location }) => location.path);
    assert.deepEqual(paths, ["a.js", "../top.js"]);
  });

  test("counts columns in bytes, and suggests whole lines once for each group", () => {
    const rules = { semi: { url: "https://example.com/semi" } };
    const { diagnostics } = parsed("rdjson", reportOf({ "a.js": "  let é = 1\r\n" }, RULES, { report: { rules } }));
    const range = (from, to) => ({ start: { line: 1, column: from }, end: { line: 1, column: to } });
    assert.deepEqual(diagnostics, [
      {
        message: "'é' is never reassigned. Use 'const' instead.",
        location: { path: "a.js", range: range(7, 9) },
        severity: "WARNING",
        code: { value: "prefer-const" },
        suggestions: [{ range: range(1, 13), text: "  const é = 1;" }],
      },
      {
        message: "Missing semicolon.",
        location: { path: "a.js", range: range(13, 13) },
        severity: "ERROR",
        code: { value: "semi", url: "https://example.com/semi" },
      },
    ]);
  });
});

describe("patch", () => {
  test("git applies it, for any edits and file names", (t) => {
    const texts = fc.string({ unit: fc.constantFrom("a", "é", "\n", "\n", "\r\n"), maxLength: 40, size: "max" });
    const steps = fc.array(
      fc.tuple(
        fc.integer({ min: 1, max: 20 }),
        fc.nat(4),
        texts.map((text) => text.slice(0, 4)),
      ),
    );
    const names = ["a b", 'q"uote', "tab\t", "é表", "-dash", "back\\slash", "dir/plain"];
    const files = fc.sample(fc.tuple(texts, steps), { seed: SEED, numRuns: 300 }).map(([text, list], index) => {
      let at = -1;
      const edits = list
        .map(([gap, length, text]) => ({ range: [(at += gap), (at += length)], text }))
        .filter(({ range }) => range[1] <= text.length && !range.some((offset) => splitsPair(text, offset)));
      return {
        path: `${names[index % names.length]}${index}.js`,
        bytes: Buffer.from(text),
        fix: { groups: [{ edits }] },
      };
    });
    const repo = createRepo(t);
    repo.write(Object.fromEntries(files.map(({ path, bytes }) => [path, bytes])));

    const { status, stderr } = repo.run("git", ["apply"], { input: formatReport("patch", { files }) });

    assert.equal(status, 0, stderr);
    for (const { path, bytes, fix } of files)
      assert.deepEqual(repo.readBytes(path), editBytes(bytes, fix.groups[0].edits));
  });

  test("is empty when there is nothing to fix", () => {
    assert.equal(formatReport("patch", reportOf({ "a.js": "debugger;\n" }, RULES)).length, 0);
  });
});

test("review is a create-review body with suggestions", () => {
  const hunks = [{ oldStart: 1, oldCount: 0, newStart: 1, newCount: 1 }];
  const { event, comments } = parsed("review", reportOf({ "a.js": "a\n" }, RULES, { hunks }));
  assert.deepEqual([event, comments[0].path, comments[0].line], ["COMMENT", "a.js", 1]);
  assert.match(comments[0].body, /```suggestion\na;\n```/);
});

for (const format of ["json", "github", "gitlab", "rdjson"]) {
  test(`${format} does not pass over a file that was not checked`, () => {
    const output = formatReport(format, reportOf({}, {}, { report: { unchecked: [UNCHECKED] } }));
    assert.ok(output.includes("big.js") && output.includes("Not checked: it is too large. Ignore it."));
  });
}

for (const format of ["json", "github", "gitlab", "rdjson", "sarif", "review"]) {
  test(`${format} names the changed file that led to a finding in an untouched one`, () => {
    const report = reportOf({ "user.js": "debugger;\n" }, RULES, { file: { untouched: true } });
    report.files[0].findings[0].causedBy = "lib/changed.js";
    assert.match(formatReport(format, { ...report, scope: "affected" }), /lib\/changed\.js/);
  });
}

for (const format of FORMAT_NAMES.filter((name) => name !== "patch")) {
  test(`${format} writes no control character raw`, () => {
    const hostile = "\x1b\x7f\x9b\u202E";
    const report = reportOf(
      { [`${hostile}.js`]: `"${hostile}"\n` },
      { semi: 2, rule: reporting({ message: hostile }) },
    );
    assert.doesNotMatch(formatReport(format, report), /[^\P{Cc}\n]|\u202E/u);
  });
}
