export { configOfFile, lintChange } from "./lint-change";
export type { LintChangeOptions, PipelineOptions } from "./options";
