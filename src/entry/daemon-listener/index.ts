// A daemon's second thread. It answers while the main one lints, so a client can always cancel, ask or give up.
import { parentPort, workerData } from "node:worker_threads";
import { DaemonListener } from "./listener";

new DaemonListener(workerData.launch, workerData.flags, parentPort!).start();
