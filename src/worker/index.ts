// What a worker thread runs.
import { parentPort, workerData } from "node:worker_threads";
import { useCompileCache } from "../modules";

useCompileCache();
void (require("../check") as typeof import("../check")).serveJobs(parentPort!, workerData);
