// What a worker thread runs.
import { parentPort, workerData } from "node:worker_threads";
import { serveJobs } from "../check";

void serveJobs(parentPort!, workerData);
