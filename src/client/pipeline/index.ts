export { configOfFile, lintChange, withProjectsOf } from "./lint-change";
export { refuseConflicts, scopeOf, toolsOf } from "./options";
export type { LintChangeOptions, PipelineOptions } from "./options";
