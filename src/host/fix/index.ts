export { findFitting } from "./fit-copy";
export { composeEdits, mergeSpans, OffsetMap } from "./offset-map";
export { planFixes } from "./plan-fixes";
export { findPartedComments } from "./silencing-comments";
export { separatingSets } from "./stand-alone";
export type { FileLinter, FixInput, FixPlan, Linted } from "./types";
