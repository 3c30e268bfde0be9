export { describeDaemons, stopDaemons } from "./commands";
export { connectToDaemon } from "./daemon-host";
export type * from "./messages";
export { connect, entryFor, listDaemons, MAX_DAEMONS, type DaemonEntry } from "./registry";
