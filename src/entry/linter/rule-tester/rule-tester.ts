import assert from "node:assert";
import { CaseRunner } from "./case-runner";
import { globalRegister, registerTests, type Framework, type Register, type Test } from "./frameworks";
import type { InvalidCase, TestCases, TestedRule, TesterConfig, ValidCase } from "./test-cases";

let defaultConfig: TesterConfig = { rules: {} };
const chosen: Framework = {};

function titleOf({ name, code }: ValidCase): string {
  const escape = (control: string) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return String(name || code).replace(/(?!\n)\p{Cc}/gu, escape);
}

function toCase(item: string | ValidCase): ValidCase {
  return typeof item === "string" ? { code: item } : { ...item };
}

/** Tests a rule against code that it must accept and code that it must report, with the API of ESLint's class. */
export class RuleTester {
  private readonly config: TesterConfig;
  private readonly rules: Record<string, TestedRule> = {};
  private readonly parsers: Record<string, object> = {};

  /** `config` applies to every case, over the default config and under the case's own. */
  constructor(config: TesterConfig = {}) {
    this.config = config;
  }

  static get describe(): Register | null | undefined {
    return chosen.describe ?? globalRegister("describe");
  }

  static set describe(describe) {
    chosen.describe = describe;
  }

  static get it(): Register | null | undefined {
    return chosen.it ?? globalRegister("it");
  }

  static set it(it) {
    chosen.it = it;
  }

  static get itOnly(): Register | null | undefined {
    const it = RuleTester.it as (Register & { only?: Register }) | undefined;
    return chosen.itOnly ?? it?.only?.bind(it);
  }

  static set itOnly(itOnly) {
    chosen.itOnly = itOnly;
  }

  static setDefaultConfig(config: TesterConfig): void {
    if (typeof config !== "object" || config === null) {
      throw new TypeError("RuleTester.setDefaultConfig needs a config object.");
    }
    defaultConfig = config;
    defaultConfig.rules ??= {};
  }

  static getDefaultConfig(): TesterConfig {
    return defaultConfig;
  }

  static resetDefaultConfig(): void {
    defaultConfig = { rules: {} };
  }

  /** Marks a case as the only one to run. */
  static only(item: string): ValidCase;
  static only<Case extends ValidCase>(item: Case): Case;
  static only(item: string | ValidCase): ValidCase {
    return { ...toCase(item), only: true };
  }

  /** Adds a rule that cases can turn on beside the tested one, as in ESLint 8. */
  defineRule(name: string, rule: TestedRule): void {
    this.rules[name] = rule;
  }

  /** Adds a parser that a `parser` string can name, as in ESLint 8. */
  defineParser(name: string, parser: object): void {
    this.parsers[name] = parser;
  }

  run(name: string, rule: TestedRule, cases: TestCases): void {
    for (const list of ["valid", "invalid"] as const) {
      assert.ok(Array.isArray(cases?.[list]), `The tests of "${name}" need a \`${list}\` array, which may be empty.`);
    }
    const runner = new CaseRunner({
      name,
      rule,
      configs: [defaultConfig, this.config],
      otherRules: this.rules,
      parsers: this.parsers,
      assertionOptions: cases.assertionOptions ?? {},
    });

    const toTest = <Case extends ValidCase>(item: Case, check: (item: Case) => void): Test => ({
      title: titleOf(item),
      only: item.only === true,
      run() {
        try {
          item.before?.();
          check(item);
        } finally {
          item.after?.();
        }
      },
    });
    const groups = {
      valid: cases.valid.map((item) => toTest(toCase(item), (valid) => runner.runValid(valid))),
      invalid: cases.invalid.map((item) =>
        toTest(toCase(item) as InvalidCase, (invalid) => runner.runInvalid(invalid)),
      ),
    };
    // Through the constructor, so that a subclass can bring its own framework.
    registerTests(name, groups, this.constructor as typeof RuleTester);
  }
}
