export { withEarlierLints, type EarlierLints, type FoundMessages } from "./earlier-lints";
export { combineGroups } from "./format-groups";
export { withFormatting } from "./format-job";
export { findRepaired, followFindings } from "./format-verdict";
export { SEES_MARKS, withoutTypes } from "./rule-selection";
export { filenameOf, runJob } from "./run-job";
