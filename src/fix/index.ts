export { planFixes } from "./plan-fixes";
export type { FixInput, FixPlan, Linted } from "./types";
