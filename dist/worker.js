"use strict";

// src/worker/index.ts
var import_node_worker_threads = require("node:worker_threads");
var import_check = require("./check.js");
void (0, import_check.serveJobs)(import_node_worker_threads.parentPort, import_node_worker_threads.workerData);
