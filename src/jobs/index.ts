export { filenameOf, isFormatted, runJob } from "./run-job";
export type * from "./types";
