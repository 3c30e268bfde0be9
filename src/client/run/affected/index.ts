export { AffectedCheck, checkAffected } from "./affected-check";
export { findCostlyRules } from "./costly-rules";
