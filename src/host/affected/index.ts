export { findAffected } from "./find-affected";
export type { AffectedAnswer, AffectedFile, AffectedQuestion, Cause, FileChange, NoOldSide } from "./question";
