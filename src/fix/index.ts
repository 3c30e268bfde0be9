export { planFixes } from "./plan-fixes";
export type { FixInput, FixPlan, Linted } from "./types";
export { composeEdits, mergeSpans, OffsetMap } from "./offset-map";
export { separatingSets } from "./stand-alone";
