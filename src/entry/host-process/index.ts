// What a host's process runs, as a child of the command or as a daemon.
import { prepareProcess } from "../../shared/modules";
import { runAsChild } from "./as-child";
import { openDaemon } from "./as-daemon";

const [role, launch] = process.argv.splice(2);
// A daemon starts its thread first, so that it opens the socket while this one loads the engine.
const run = role === "daemon" ? openDaemon(JSON.parse(launch)) : runAsChild;
prepareProcess();
run();
