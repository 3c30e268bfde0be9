export { Linter, type FixOptions, type FixReport } from "./linter";
export type { VerifyOptions } from "./verify-options";
export { RuleTester } from "./rule-tester";
