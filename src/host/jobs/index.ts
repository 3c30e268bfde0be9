export { filenameOf, runJob } from "./run-job";
export type * from "./types";
