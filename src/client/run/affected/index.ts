export { AffectedCheck } from "./affected-check";
export { findCostlyRules } from "./costly-rules";
