export { checkChange } from "./check-change";
export { MAX_FILE_BYTES } from "./select-files";
export type { CheckSettings, FixWork, Shard } from "./types";
