export { type FixTarget, writeFixes } from "./write-fixes";
export { readWorkingCopies, type WorkingCopy } from "./working-copy";
