export { type FixTarget, writeFixes } from "./write-fixes";
