export { checkChange, type CheckedChange } from "./check-change";
export { Projects } from "./projects";
export type { Shard } from "./types";
