export { checkChange } from "./check-change";
export type { CheckSettings, Shard } from "./types";

/** Loaded on demand, as it brings the engine with it. */
export const serveJobs: typeof import("./threads/serve").serveJobs = (port, data) =>
  (require("./threads/serve") as typeof import("./threads/serve")).serveJobs(port, data);
