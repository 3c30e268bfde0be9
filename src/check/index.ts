export { checkChange } from "./check-change";
export type { Shard } from "./types";
