// Compares hunklint with ESLint over a folder of rule cases. See docs/conformance.md.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { isDeepStrictEqual, parseArgs } from "node:util";
import { Linter } from "../src/entry/linter";
import { fromFlatConfigs } from "../src/host/config";
import { applyFixes, type LintMessage } from "../src/lint/engine";
import { builtinRules } from "../src/lint/rules";
import { rangeDifferences, spreadOverLines } from "../test/support/ranges";
import { casesOf, configFor, ruleIdsIn, type RuleCase } from "./conformance/cases";

const USAGE =
  "npm run conformance -- FOLDER [--core] [--builtin] [--spread] [--rule ID]... [--every N] [--eslint eslint-v9] [--show COUNT]";
const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    core: { type: "boolean" },
    builtin: { type: "boolean" },
    spread: { type: "boolean" },
    rule: { type: "string", multiple: true },
    every: { type: "string", default: "1" },
    eslint: { type: "string", default: "eslint" },
    show: { type: "string", default: "3" },
  },
});
if (positionals.length !== 1 || !/^[1-9]\d*$/.test(flags.every)) throw new Error(`Usage: ${USAGE}`);
const folder = path.resolve(process.env.INIT_CWD ?? ".", positionals[0]);

// One project has ESLint installed, so its core rules run on our engine. The other gets the built-in rules.
const scratch = mkdtempSync(path.join(tmpdir(), "hunklint-conformance-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));
const [withEslint, withoutEslint] = ["core", "builtin"].map((name) => path.join(scratch, name));
mkdirSync(path.join(withEslint, "node_modules"), { recursive: true });
symlinkSync(
  path.dirname(require.resolve(`${flags.eslint}/package.json`)),
  `${withEslint}/node_modules/eslint`,
  "junction",
);

/** An error agrees only with one that starts with the same line. */
type Verdict = LintMessage[] | { throws: string };

function verdictOf(linter: Pick<Linter, "verify">, ruleId: string, testCase: RuleCase): Verdict {
  try {
    return linter.verify(testCase.code, configFor(ruleId, testCase) as never, testCase.filename);
  } catch (error) {
    return { throws: (error as Error).message.split("\n")[0] };
  }
}

/** Built-in rules have their own wording, so what counts is where they report and what their fixes give. */
function effectOf(verdict: Verdict, code: string) {
  if (!Array.isArray(verdict)) return verdict;
  const fixed = (message: LintMessage, fix = message.fix) => fix && applyFixes(code, [{ ...message, fix }]).output;
  return verdict.map((message) => ({
    at: [message.ruleId, message.line, message.column, message.endLine, message.endColumn].join(" "),
    fixed: fixed(message),
    suggested: message.suggestions?.map(({ fix }) => fixed(message, fix)),
  }));
}

class Comparison {
  readonly #byRule = new Map<string, { cases: number; agreed: number }>();

  constructor(readonly title: string) {}

  get isEmpty(): boolean {
    return this.#byRule.size === 0;
  }

  record(ruleId: string, testCase: RuleCase, expected: unknown, actual: unknown): void {
    const tally = this.#byRule.get(ruleId) ?? { cases: 0, agreed: 0 };
    this.#byRule.set(ruleId, tally);
    tally.cases++;
    if (isDeepStrictEqual(expected, actual)) tally.agreed++;
    else if (tally.cases - tally.agreed <= Number(flags.show)) {
      const [input, wanted, got] = [testCase, expected, actual].map((value) => JSON.stringify(value));
      console.log(`${this.title}: ${ruleId}\n  case     ${input}\n  expected ${wanted}\n  actual   ${got}\n`);
    }
  }

  /** Prints the result, and returns whether there were cases and all of them agree. */
  conclude(): boolean {
    const tallies = [...this.#byRule];
    const [cases, agreed] = (["cases", "agreed"] as const).map((key) =>
      tallies.reduce((sum, [, t]) => sum + t[key], 0),
    );
    console.log(`${this.title}: ${agreed} of ${cases} cases agree, ${tallies.length} rules`);
    for (const [ruleId, t] of tallies) if (t.agreed < t.cases) console.log(`  ${ruleId}: ${t.agreed} of ${t.cases}`);
    return cases > 0 && agreed === cases;
  }
}

const core = new Comparison("ESLint's rules on our engine");
const builtin = new Comparison("Built-in rules");
const ranges = new Comparison("Confined to ranges, against the whole file");

function compareRanges(cwd: string, ruleId: string, testCase: RuleCase): void {
  const filename = testCase.filename ?? "file.js";
  const config = fromFlatConfigs([configFor(ruleId, testCase)] as never, cwd).configFor(filename);
  const rule = config?.rules.get(ruleId);
  const reach = rule?.reach?.(rule.options) ?? rule?.module.meta?.reach ?? "file";
  if (!config || reach === "file") return;
  const options = { filename, cwd };
  const code = flags.spread ? spreadOverLines(testCase.code, config, options) : testCase.code;
  ranges.record(ruleId, { ...testCase, code }, [], rangeDifferences(code, config, options));
}

const oracle = new (require(flags.eslint).Linter)({ configType: "flat" });
const [coreLinter, builtinLinter] = [withEslint, withoutEslint].map((cwd) => new Linter({ cwd }));
const ruleIds = flags.rule ?? ruleIdsIn(folder);
if (ruleIds.length === 0) throw new Error(`There is no .jsonl file in ${folder}.`);

const checksCore = flags.core || !flags.builtin;
const wantsBuiltin = flags.builtin || !flags.core;

for (const ruleId of ruleIds) {
  const checksBuiltin = wantsBuiltin && builtinRules.has(ruleId);
  if (!checksCore && !checksBuiltin) continue;
  for (const testCase of casesOf(folder, ruleId).filter((_, index) => index % Number(flags.every) === 0)) {
    const expected = verdictOf(oracle, ruleId, testCase);
    if (checksCore) {
      core.record(ruleId, testCase, expected, verdictOf(coreLinter, ruleId, testCase));
      if (Array.isArray(expected)) compareRanges(withEslint, ruleId, testCase);
    }
    if (checksBuiltin) {
      const actual = verdictOf(builtinLinter, ruleId, testCase);
      builtin.record(ruleId, testCase, effectOf(expected, testCase.code), effectOf(actual, testCase.code));
      if (Array.isArray(actual)) compareRanges(withoutEslint, ruleId, testCase);
    }
  }
}

// A rule that was picked by name may have no built-in twin and no reach. Otherwise an empty comparison is a failure.
const isRequired = new Map([
  [core, checksCore],
  [builtin, flags.builtin || (wantsBuiltin && !flags.rule)],
  [ranges, !flags.rule],
]);
for (const [comparison, required] of isRequired) {
  if ((required || !comparison.isEmpty) && !comparison.conclude()) process.exitCode = 1;
}
