export { checkChange, type CheckedChange } from "./check-change";
export { needsHost } from "./needs-host";
export { Projects } from "./projects";
export type { Shard } from "./types";
