// Shows that the built RuleTester passes, fails and focuses under each test framework. Needs the network.
// Usage: npm run bundle && npx tsx bench/test-frameworks.ts
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

const REQUIRE = 'const { RuleTester } = require("hunklint");';
const IMPORT = 'import { RuleTester } from "hunklint";';
const ASSIGN = "Object.assign(RuleTester, { describe, it });";

const FRAMEWORKS = [
  {
    name: "node:test",
    extension: "mjs",
    header: `${IMPORT} import { describe, it } from "node:test"; ${ASSIGN}`,
    command: ["node", "--test", "--test-reporter=tap"],
    focusFlags: ["--test-only"],
    passed: /^# pass (\d+)/m,
    failed: /^# fail (\d+)/m,
  },
  { name: "Mocha", extension: "cjs", header: REQUIRE, command: ["npx", "mocha"] },
  { name: "Jest", extension: "cjs", header: REQUIRE, command: ["npx", "jest"] },
  { name: "Vitest, globals", extension: "mjs", header: IMPORT, command: ["npx", "vitest", "run", "--globals"] },
  {
    name: "Vitest, imported",
    extension: "mjs",
    header: `${IMPORT} import { describe, it } from "vitest"; ${ASSIGN}`,
    command: ["npx", "vitest", "run"],
  },
];

const FIXED = '{ code: "foo", errors: [/foo/], output: "bar" }';
const SCENARIOS = [
  { name: "passing", valid: '"a", { code: "b", env: { es6: true } }', invalid: FIXED, expected: [3, 0] },
  { name: "failing", valid: '"a", "foo"', invalid: FIXED.replace("bar", "baz"), expected: [1, 2] },
  { name: "focused", valid: 'RuleTester.only("a"), "foo"', invalid: "", expected: [1, 0] },
];

const RULE = `{
  meta: { fixable: "code", schema: [] },
  create: (context) => ({
    "Identifier[name=foo]": (node) => context.report({ node, message: "No foo.", fix: (f) => f.replaceText(node, "bar") }),
  }),
}`;

const cwd = mkdtempSync(path.join(tmpdir(), "hunklint-frameworks-"));
try {
  writeFileSync(path.join(cwd, "package.json"), "{}\n");
  const npm = (...args: string[]) => execFileSync("npm", [...args, "--silent"], { cwd, encoding: "utf8" }).trim();
  const archive = npm("pack", path.resolve(__dirname, ".."));
  npm("install", "--ignore-scripts", `./${archive}`, "mocha@11", "jest@30", "vitest@4");

  for (const { name, extension, header, command, focusFlags = [], ...patterns } of FRAMEWORKS) {
    const { passed = /(?:Tests.*?|^\s*)(\d+) pass/m, failed = /(?:Tests.*?|^\s*)(\d+) fail/m } = patterns;
    for (const { name: scenario, valid, invalid, expected } of SCENARIOS) {
      const file = `${scenario}.test.${extension}`;
      const run = `new RuleTester().run("no-foo", ${RULE}, { valid: [${valid}], invalid: [${invalid}] });`;
      writeFileSync(path.join(cwd, file), `${header}\n${run}\n`);

      const args = [...command.slice(1), ...(scenario === "focused" ? focusFlags : []), file];
      const env = { ...process.env, NO_COLOR: "1", CI: undefined };
      const { status, stdout, stderr } = spawnSync(command[0], args, { cwd, env, encoding: "utf8" });
      const output = stdout + stderr;
      const [passes, failures] = [passed, failed].map((pattern) => Number(pattern.exec(output)?.[1] ?? 0));
      const saysWhy = failures === 0 || (output.includes("1:1 No foo.") && output.includes("baz"));
      const isRight =
        passes === expected[0] && failures === expected[1] && (status === 0) === (failures === 0) && saysWhy;
      console.log(
        `${isRight ? "ok   " : "WRONG"} ${name}, ${scenario}: ${passes} passed, ${failures} failed, exit ${status}`,
      );
      if (!isRight) console.error(output);
      if (!isRight) process.exitCode = 1;
    }
  }
} finally {
  rmSync(cwd, { recursive: true, force: true });
}
