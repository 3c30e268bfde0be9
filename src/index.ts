// The library. Whatever is exported here is kept for good.
import type { LintChangeOptions } from "./pipeline";
import type { Report } from "./report";

export { defineRule, SourceCode } from "./engine";
export { Linter, RuleTester } from "./linter";
export { builtinRules } from "./rules";
export type { LintMessage, Node, NodeOf, RuleContext, RuleModule } from "./engine";
export type { LintChangeOptions, Report };

/** Does what the command does, and returns the report. Where the command would exit 2 with a message, it rejects. */
export async function lintChange(options: LintChangeOptions = {}): Promise<Report> {
  return (require("./pipeline") as typeof import("./pipeline")).lintChange({ ...options, ownsProcess: false });
}
