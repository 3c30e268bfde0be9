export { checkChange, type Outcome } from "./check-change";
export { Projects } from "./projects";
export type { Shard } from "./types";
