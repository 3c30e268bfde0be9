// What a host's process runs, as a child of the command or as a daemon.
import { prepareProcess } from "../../shared/modules";

const [role, launch] = process.argv.splice(2);
// A daemon starts its thread first, so that it opens the socket while this one loads the engine.
const run =
  role === "daemon"
    ? (require("./as-daemon") as typeof import("./as-daemon")).openDaemon(JSON.parse(launch))
    : (require("./as-child") as typeof import("./as-child")).runAsChild;
prepareProcess();
run();
