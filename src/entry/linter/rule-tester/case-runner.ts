import assert from "node:assert";
import path from "node:path";
import { applyFixes, toRuleModule, type LintMessage, type RuleModule } from "../../../lint/engine";
import { Linter } from "../linter";
import { checkCaseShape, checkInvalidShape, checkValidShape, identityOf } from "./check-case";
import { assertSame, checkError, type Checks } from "./check-errors";
import { checkSchema } from "./check-schema";
import { isLegacyConfig, toFlatConfigs } from "./legacy-config";
import type { AssertionOptions, InvalidCase, TestedRule, TesterConfig, ValidCase } from "./test-cases";
import { watchRule, type WatchedRule } from "./watch-rule";

export interface Suite {
  name: string;
  rule: TestedRule;
  /** The default config, then the tester's. */
  configs: TesterConfig[];
  otherRules: Record<string, TestedRule>;
  parsers: Record<string, object>;
  assertionOptions: AssertionOptions;
}

interface CaseResult {
  messages: LintMessage[];
  watched: WatchedRule;
  /** Fails if the text, which `maker` made from the case's code, does not parse. */
  assertParses(text: string, maker: string): void;
}

function configOf(item: Partial<InvalidCase>): TesterConfig {
  const { code: _1, name: _2, options: _3, filename: _4, only: _5, before: _6, after: _7, ...rest } = item;
  const { errors: _errors, output: _output, ...config } = rest;
  return config;
}

/** A config applies only to files under the linter's folder, and a case may name any file. */
function folderHolding(filename = ""): string {
  const relative = path.relative(process.cwd(), filename);
  const isOutside = relative.startsWith("..") || path.isAbsolute(relative);
  return isOutside ? path.parse(path.resolve(filename)).root : process.cwd();
}

function listMessages(messages: LintMessage[]): string {
  return messages.map(({ line, column, message }) => `\n  ${line}:${column} ${message}`).join("");
}

/** Lints the cases of one `run`, and asserts what they state. */
export class CaseRunner {
  private readonly seen = { valid: new Set<string>(), invalid: new Set<string>() };
  private readonly module: RuleModule;

  constructor(private readonly suite: Suite) {
    const { name, rule } = suite;
    assert.ok(
      typeof rule === "function" || typeof rule?.create === "function",
      `The rule "${name}" must be an object with a \`create\` method.`,
    );
    this.module = toRuleModule(rule as RuleModule);
  }

  runValid(item: ValidCase): void {
    checkCaseShape(item);
    if (!this.isLegacy(item)) checkValidShape(item);
    this.assertNew(item, this.seen.valid);
    const { messages } = this.lint(item);
    assert.strictEqual(messages.length, 0, `The code should be valid, but the rule reports:${listMessages(messages)}`);
  }

  runInvalid(item: InvalidCase): void {
    const { assertionOptions } = this.suite;
    checkCaseShape(item);
    checkInvalidShape(item, assertionOptions);
    this.assertNew(item, this.seen.invalid);
    const outcome = this.lint(item);
    const { messages } = outcome;
    const { errors } = item;
    const count = typeof errors === "number" ? errors : errors.length;
    const problem = `The test expects ${count} error${count === 1 ? "" : "s"}, but the rule reports ${messages.length}.`;
    assert.strictEqual(messages.length, count, problem + listMessages(messages));

    const checks = this.checksFor(item, outcome);
    for (const [index, message] of messages.entries()) {
      const descriptions = (message.suggestions ?? []).map(({ desc }) => desc);
      assert.ok(
        checks.isLegacy || new Set(descriptions).size === descriptions.length,
        `Error ${index + 1} has two suggestions with one description, so a user cannot tell them apart.`,
      );
      if (typeof errors !== "number") checkError(message, errors[index], index, checks);
    }
    this.checkOutput(item, outcome);
  }

  /** Whether the case was written for ESLint 8, whose defaults and milder checks then apply. */
  private isLegacy(item: ValidCase): boolean {
    return typeof this.suite.rule === "function" || [...this.suite.configs, item].some(isLegacyConfig);
  }

  private assertNew(item: ValidCase, seen: Set<string>): void {
    const identity = this.isLegacy(item) ? undefined : identityOf(item);
    if (identity === undefined) return;
    assert.ok(!seen.has(identity), "This case is a duplicate of an earlier one.");
    seen.add(identity);
  }

  private checksFor(item: InvalidCase, { messages, watched, assertParses }: CaseResult): Checks {
    const isLegacy = this.isLegacy(item);
    return {
      ...this.suite.assertionOptions,
      code: item.code,
      templates: this.module.meta?.messages,
      isLegacy,
      nodeTypeOf(message) {
        const { line, column } = message;
        const atSamePlace = messages.filter((other) => other.line === line && other.column === column);
        return watched.typesReportedAt(line, column)[atSamePlace.indexOf(message)] ?? null;
      },
      applySuggestion({ fix }) {
        const { output } = applyFixes(item.code, [{ ...messages[0], fix }]);
        if (!isLegacy) assertParses(output, "A suggestion");
        return output;
      },
    };
  }

  private checkOutput(item: InvalidCase, { messages, assertParses }: CaseResult): void {
    const { output } = applyFixes(item.code, messages);
    if (output !== item.code) assertParses(output, "The fix");
    if (!("output" in item)) {
      assert.strictEqual(output, item.code, `The rule fixes the code. State the result in \`output\`:\n${output}`);
    } else {
      assertSame(output, item.output === null ? item.code : item.output, "The code after fixing");
      assert.ok(
        this.isLegacy(item) || item.output !== item.code,
        "`output` is the same as `code`. To assert that there is no fix, make it `null` or leave it out.",
      );
    }
  }

  private lint(item: ValidCase): CaseResult {
    const { name, configs, parsers, otherRules } = this.suite;
    const { code, filename, options = [] } = item;
    const isLegacy = this.isLegacy(item);
    const schema = this.module.meta?.schema;
    checkSchema(schema, isLegacy);
    assert.ok(
      isLegacy || schema !== undefined || options.length === 0,
      "The case has options, but the rule has no `meta.schema`. Describe them there, or make it `false`.",
    );
    const watched = watchRule(this.module);

    const layers = [...configs, configOf(item)];
    // The plugin "@" holds the rules that need no prefix.
    const [pluginName, ruleId] = isLegacy ? ["@", name] : ["rule-to-test", `rule-to-test/${name}`];
    const config = [
      { ignores: ["!**/node_modules/", "!.git/"] },
      { files: ["**"], linterOptions: { reportUnusedDisableDirectives: "off" } },
      { plugins: { [pluginName]: { rules: { ...otherRules, [name]: watched.module } } } },
      ...(isLegacy ? toFlatConfigs(layers, parsers) : layers),
    ];
    const linter = new Linter({ cwd: folderHolding(filename) });
    const verify = (text: string, rules: object) => linter.verify(text, [...config, { rules }], { filename });

    const messages = verify(code, { [ruleId]: ["error", ...options] });
    const fatal = messages.filter((message) => message.fatal);
    assert.ok(fatal.length === 0, `The case's code does not parse:${listMessages(fatal)}`);
    watched.assertTreeUnchanged();
    return {
      messages,
      watched,
      assertParses(text, maker) {
        const errors = verify(text, {}).filter((message) => message.fatal);
        assert.ok(errors.length === 0, `${maker} gives code that does not parse:${listMessages(errors)}\n${text}`);
      },
    };
  }
}
