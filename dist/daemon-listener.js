"use strict";

// src/daemon-listener/index.ts
var import_node_worker_threads = require("node:worker_threads");

// src/daemon-listener/listener.ts
var import_node_fs2 = require("node:fs");
var import_daemon2 = require("./daemon.js");
var import_host = require("./host.js");

// src/daemon-listener/neighbours.ts
var import_node_fs = require("node:fs");
var import_node_net = require("node:net");
var import_daemon = require("./daemon.js");
var MAX_SOCKET_PATH_BYTES = 103;
function listenAt({ file }, onConnection) {
  const draft = `${file}~`;
  const isPipe = process.platform === "win32";
  if (!isPipe && Buffer.byteLength(draft) > MAX_SOCKET_PATH_BYTES) throw new Error("The socket's path is too long.");
  const address = isPipe ? `\\\\.\\pipe\\hunklint-${crypto.randomUUID()}` : draft;
  (0, import_node_net.createServer)(onConnection).listen(address, () => {
    if (isPipe) (0, import_node_fs.writeFileSync)(draft, address);
    (0, import_node_fs.chmodSync)(draft, 384);
    (0, import_node_fs.renameSync)(draft, file);
  });
}
async function makeRoom({ socketFolder }) {
  const lastUseOf = ({ file }) => (0, import_node_fs.statSync)(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const others = (0, import_daemon.listDaemons)(socketFolder).filter(({ pid }) => pid !== process.pid);
  if (others.length < import_daemon.MAX_DAEMONS) return;
  let running = 1;
  for (const entry of others.sort((one, other) => lastUseOf(other) - lastUseOf(one))) {
    const connection = await (0, import_daemon.connect)(entry);
    if (connection && ++running > import_daemon.MAX_DAEMONS) connection.send({ type: "stop", afterRun: true });
    else connection?.close();
  }
}
function hasOlderTwin({ socketFolder, root, project }) {
  return (0, import_daemon.listDaemons)(socketFolder, root, project)[0]?.pid < process.pid;
}

// src/daemon-listener/listener.ts
var TICK_MS = 400;
var PROGRESS_MICROSECONDS = 5e3;
var CANCEL_GRACE_MS = 1e3;
var EXIT_GRACE_MS = 2e3;
var LIFETIME_CHECK_MS = 2e3;
var die = () => process.kill(process.pid, "SIGKILL");
var Listener = class {
  constructor(launch, mainThread) {
    this.launch = launch;
    this.mainThread = mainThread;
    this.#entry = (0, import_daemon2.entryFor)(launch.socketFolder, launch.root, launch.project, process.pid);
  }
  launch;
  mainThread;
  #entry;
  #queue = /* @__PURE__ */ new Map();
  /** The client whose run it is. */
  #client;
  /** Set while the main thread owes an answer. */
  #ticker;
  #cancelTimer;
  #lastRunEnd = Date.now();
  #isRetired = false;
  start() {
    this.mainThread.on("message", (message) => this.#hearMainThread(message));
    listenAt(this.#entry, (socket) => {
      const client = new import_host.Channel(socket);
      client.onMessage = (message) => this.#hearClient(client, message);
      client.onClose = () => this.#letGo(client);
    });
    void makeRoom(this.launch);
    setInterval(() => this.#checkLifetime(), LIFETIME_CHECK_MS);
  }
  #hearClient(client, message) {
    const { project, startedWith } = this.launch;
    switch (message.type) {
      case "status": {
        const idleMs = this.#client ? void 0 : Date.now() - this.#lastRunEnd;
        return client.send({ type: "status", project, memoryBytes: process.memoryUsage.rss(), idleMs });
      }
      case "stop":
        this.#retire();
        return message.afterRun ? void 0 : this.#exit();
      case "open": {
        const names = Object.keys({ ...startedWith, ...message.startedWith });
        const changed = names.find((name) => startedWith[name] !== message.startedWith[name]);
        this.#queue.set(client, { type: "open", setup: message.setup });
        if (changed || this.#isRetired) return this.#retire(changed && `${changed} changed`);
        client.send({ type: "queued" });
        return this.#admitNext();
      }
      case "ask":
        if (client === this.#client) this.#pass(message);
    }
  }
  #admitNext() {
    const [[client, open] = []] = this.#queue;
    if (this.#client || !client || !open) return;
    this.#queue.delete(client);
    this.#client = client;
    this.#pass(open);
  }
  #pass(message) {
    let usage = process.cpuUsage();
    this.#ticker = setInterval(() => {
      const { user, system } = process.cpuUsage(usage);
      usage = process.cpuUsage();
      if (message.type === "ask" && user + system > PROGRESS_MICROSECONDS) this.#client?.send({ type: "working" });
    }, TICK_MS);
    this.mainThread.postMessage(message);
  }
  #hearMainThread(message) {
    if (message.type === "stale" || message.type === "failure") this.#retire();
    this.#client?.send(message);
    if (message.type === "output" || message.type === "job-done") return;
    clearInterval(this.#ticker);
    this.#ticker = void 0;
    if (this.#cancelTimer) this.#endRun();
  }
  #letGo(client) {
    this.#queue.delete(client);
    if (client !== this.#client) return;
    if (this.#ticker) this.#cancelTimer = setTimeout(() => this.#exit(), CANCEL_GRACE_MS);
    else this.#endRun();
  }
  #endRun() {
    clearTimeout(this.#cancelTimer);
    this.#client = this.#cancelTimer = void 0;
    this.#lastRunEnd = Date.now();
    if (this.#isRetired || process.memoryUsage.rss() > this.launch.maxMemoryBytes) return this.#retire();
    if ((0, import_node_fs2.existsSync)(this.#entry.file)) (0, import_node_fs2.utimesSync)(this.#entry.file, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date());
    this.mainThread.postMessage({ type: "run-ended" });
    this.#admitNext();
  }
  #checkLifetime() {
    const isOrphaned = !(0, import_node_fs2.existsSync)(this.launch.project) || !(0, import_node_fs2.existsSync)(this.#entry.file);
    const isUnused = Date.now() - this.#lastRunEnd > this.launch.maxIdleMs;
    if (isOrphaned || !this.#client && (isUnused || hasOlderTwin(this.launch))) this.#retire();
  }
  /** Takes no further run, and ends once the present one is over. */
  #retire(reason = "it was about to exit") {
    this.#isRetired = true;
    (0, import_node_fs2.rmSync)(this.#entry.file, { force: true });
    for (const waiting of this.#queue.keys()) waiting.send({ type: "stale", reason });
    this.#queue.clear();
    if (!this.#client) this.#exit();
  }
  #exit() {
    (0, import_node_fs2.rmSync)(this.#entry.file, { force: true });
    if (this.#ticker) die();
    this.mainThread.postMessage({ type: "exit" });
    setTimeout(die, EXIT_GRACE_MS);
  }
};

// src/daemon-listener/index.ts
new Listener(import_node_worker_threads.workerData, import_node_worker_threads.parentPort).start();
