export { withStaleCounts } from "./stale-counts";
export { Suppressions } from "./suppressions";
