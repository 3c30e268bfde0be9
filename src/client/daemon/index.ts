export { daemonStatuses, describeDaemons, stopDaemons, type DaemonStatus } from "./commands";
export { Daemons } from "./daemons";
export { daemonHistories, recordEnd, type DaemonHistory } from "./history";
export type * from "./messages";
export { lowerPriority, restorePriority } from "./priority";
export { entryFor, listDaemons, type DaemonEntry } from "./registry";
export { tell, tellAll } from "./tell";
