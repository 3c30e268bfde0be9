export { runJob } from "./run-job";
export type * from "./types";
