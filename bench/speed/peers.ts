// hunklint against ESLint and oxlint on large real changes.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { compareWithEslint, findingsOf, hunksOf } from "../changes/findings";
import { CHANGES, ESLINT, HUNKLINT, repositoryOf, WORKSPACE, type RealChange } from "../changes/workspace";
import { median, medianRatio, milliseconds, peakMemory, printTable, race, times, type Contender } from "./measure";

const OXLINT = path.join(WORKSPACE, "node_modules/oxlint/bin/oxlint");
const ON_LAST_COMMIT = [HUNKLINT, "--base", "HEAD~1"];

const named = (...names: string[]) => CHANGES.filter(({ name }) => names.includes(name));
const roundsFor = ({ name }: RealChange, rounds: number) => (name === "js-large" ? Math.ceil(rounds / 3) : rounds);

/** It runs ESLint's own rule modules as a JavaScript plugin, with the options and globals that ESLint gives them. */
function oxlintOn(cwd: string, files: string[]): Contender {
  const printed = execFileSync(process.execPath, [ESLINT, "--print-config", files[0]], { cwd, encoding: "utf8" });
  const { rules, languageOptions } = JSON.parse(printed) as {
    rules: Record<string, unknown[]>;
    languageOptions: { globals: Record<string, boolean> };
  };
  const plugin = `import { builtinRules } from "eslint/use-at-your-own-risk";
    const ids = ${JSON.stringify(Object.keys(rules))};
    export default { meta: { name: "core" }, rules: Object.fromEntries(ids.map((id) => [id, builtinRules.get(id)])) };`;
  const config = {
    plugins: [],
    categories: { correctness: "off" },
    jsPlugins: ["./oxlint-plugin.mjs"],
    env: { builtin: true, commonjs: true },
    globals: languageOptions.globals,
    rules: Object.fromEntries(Object.entries(rules).map(([id, entry]) => [`core/${id}`, entry])),
  };
  writeFileSync(path.join(WORKSPACE, "oxlint-plugin.mjs"), plugin);
  writeFileSync(path.join(WORKSPACE, "oxlint.json"), JSON.stringify(config));
  const args = [OXLINT, "--config", path.join(WORKSPACE, "oxlint.json"), "--format", "unix", ...files];
  return { cwd, args };
}

function* lintRows(rounds: number): Generator<unknown[]> {
  for (const change of named("js-mid", "js-large")) {
    const cwd = repositoryOf(change);
    assert.equal(compareWithEslint(cwd).firstDifference, undefined, `The findings on ${change.name} differ.`);
    const files = [...hunksOf(cwd).keys()];
    const contenders = {
      eslint: { cwd, args: [ESLINT, ...files] },
      threaded: { cwd, args: [ESLINT, "--concurrency", "2", ...files] },
      ours: { cwd, args: ON_LAST_COMMIT },
      ...(change.language === "js" && { oxlint: oxlintOn(cwd, files) }),
    } as Record<string, Contender>;
    const results = race(contenders, roundsFor(change, rounds));
    const faster = median(results.eslint) <= median(results.threaded) ? "eslint" : "threaded";
    const speedOf = (name: string) => (results[name] ? times(medianRatio(results[faster], results[name])) : "");
    const memory = [faster, "ours"].map((name) => `${peakMemory(contenders[name]).toFixed(0)} MB`);
    const eslint = milliseconds(results[faster]) + (faster === "threaded" ? " (2 threads)" : "");
    yield [change.name, eslint, milliseconds(results.ours), speedOf("ours"), speedOf("oxlint"), ...memory];
  }
}

export function againstLinters(rounds: number): void {
  const head = ["change", "ESLint", "hunklint", "speed", "oxlint's speed", "ESLint's memory", "hunklint's memory"];
  printTable(head, lintRows(rounds));
}

export function betweenScopes(rounds: number): void {
  const rows = named("js-mid", "js-large").map((change) => {
    const cwd = repositoryOf(change);
    const argsFor = (scope: string) => [...ON_LAST_COMMIT.slice(1), "--scope", scope];
    const contenderFor = (scope: string) => ({ cwd, args: [HUNKLINT, ...argsFor(scope)] });
    const results = race({ lines: contenderFor("lines"), new: contenderFor("introduced") }, roundsFor(change, rounds));
    const [lines, introduced] = ["lines", "introduced"].map((scope) => findingsOf(cwd, HUNKLINT, argsFor(scope)));
    const elsewhere = introduced.filter((finding) => "origin" in finding && finding.origin === "elsewhere").length;
    const cost = times(medianRatio(results.new, results.lines));
    return [
      change.name,
      lines.length,
      introduced.length,
      elsewhere,
      ...[results.lines, results.new].map(milliseconds),
      cost,
    ];
  });
  printTable(
    ["change", "`lines` reports", "`introduced` reports", "of these, elsewhere", "`lines`", "`introduced`", "cost"],
    rows,
  );
}
