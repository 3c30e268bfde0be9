import assert, { AssertionError } from "node:assert";
import { messageOf } from "../../../shared/errors";

/** A test framework's `describe`, `it` or `it.only`. */
export type Register = (title: string, body: () => void) => unknown;

export interface Framework {
  describe?: Register | null;
  it?: Register | null;
  itOnly?: Register | null;
}

export interface Test {
  title: string;
  only: boolean;
  run(): void;
}

/** The function that Mocha, Jest, or Vitest with `globals: true`, has made global. */
export function globalRegister(name: "describe" | "it"): Register | undefined {
  const register: unknown = Reflect.get(globalThis, name);
  return typeof register === "function" ? (register as Register) : undefined;
}

/** Runs every test now, and throws one error that names each case that failed. */
function runAtOnce(ruleName: string, groups: Record<string, Test[]>): void {
  const failures: { report: string; error: unknown }[] = [];
  for (const [group, tests] of Object.entries(groups)) {
    for (const [index, { title, run }] of tests.entries()) {
      try {
        run();
      } catch (error) {
        failures.push({ report: `${ruleName}, ${group}[${index}]: ${title}\n${messageOf(error)}`, error });
      }
    }
  }
  if (failures.length === 0) return;
  const message = failures.map(({ report }) => report).join("\n\n");
  throw Object.assign(new AssertionError({ message, operator: "fail" }), { cause: failures[0].error });
}

/** Hands the tests to the framework, or with no `it`, runs them at once. */
export function registerTests(ruleName: string, groups: Record<string, Test[]>, framework: Framework): void {
  const { it, itOnly } = framework;
  const describe = framework.describe ?? ((_title, body) => body());
  assert.ok(
    itOnly || !Object.values(groups).some((tests) => tests.some(({ only }) => only)),
    "A case has `only`, which needs a test framework's `it.only`. Set `RuleTester.itOnly` to it.",
  );
  // On Node 20, node:test looks for focused tests only in focused suites.
  const suiteOf = (tests: Test[]) =>
    (tests.some(({ only }) => only) && (describe as { only?: Register }).only) || describe;
  suiteOf(Object.values(groups).flat())(ruleName, () => {
    if (!it) return runAtOnce(ruleName, groups);
    // Vitest fails a suite that is empty.
    for (const [group, tests] of Object.entries(groups).filter(([, tests]) => tests.length > 0)) {
      suiteOf(tests)(group, () => {
        for (const { title, only, run } of tests) (only ? itOnly! : it)(title, run);
      });
    }
  });
}
