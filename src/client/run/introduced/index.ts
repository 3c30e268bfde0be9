export { keepIntroduced } from "./changed-files";
export { OldSide } from "./old-side";
export { compareUntouched, type UntouchedComparison, type UntouchedFile } from "./untouched-files";
export type { Judge } from "./verdict";
