// The library. Whatever is exported here must keep working in every later release.
import { lintChange as runPipeline, type LintChangeOptions } from "../../client/pipeline";
import { startTools } from "../../host/tools";
import type { Report } from "../../protocol/report";

export { defineRule, SourceCode } from "../../lint/engine";
export { Linter, RuleTester } from "../linter";
export { builtinRules } from "../../lint/rules";
export type { LintMessage, Node, NodeOf, RuleContext, RuleModule } from "../../lint/engine";
export type { LintChangeOptions, Report };

/** Does what the command does, and returns the report. Where the command would exit 2 with a message, it rejects. */
export async function lintChange(options: LintChangeOptions = {}): Promise<Report> {
  return runPipeline({ ...options, hostInThisProcess: undefined, startTools: (setup) => startTools(setup) });
}
