// Runs the test files whose path holds one of the arguments, or all of them. Node 20 cannot find `.ts` tests itself.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import path from "node:path";

const filters = process.argv.slice(2);
const files = readdirSync("test", { recursive: true, encoding: "utf8" })
  .map((file) => path.join("test", file))
  .filter((file) => file.endsWith(".test.ts"))
  .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)))
  .sort();
if (files.length === 0) throw new Error(`No test file matches: ${filters.join(", ")}`);

// A process for each rule's test would spend most of its time starting.
const isRuleTest = (file: string) => file.startsWith(path.join("test", "lint", "rules", path.sep));
const ruleTests = files.filter(isRuleTest);
const entries = files.filter((file) => !isRuleTest(file));
if (ruleTests.length > 0) entries.unshift(path.join("test", "lint", "rules", "in-one-process.ts"));
const env = { ...process.env, RULE_TESTS: JSON.stringify(ruleTests) };

const flags = [
  "--require",
  "tsx/cjs",
  "--test",
  "--test-reporter=spec",
  `--test-concurrency=${availableParallelism()}`,
];
process.exitCode = spawnSync(process.execPath, [...flags, ...entries], { stdio: "inherit", env }).status ?? 1;
