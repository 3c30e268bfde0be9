"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// src/host-process/as-daemon.ts
var as_daemon_exports = {};
__export(as_daemon_exports, {
  openDaemon: () => openDaemon
});
function stampOfSurroundings(project) {
  const files = (0, import_node_fs.readdirSync)(__dirname).map((name) => (0, import_node_fs.statSync)(import_node_path.default.join(__dirname, name)));
  const { ino, birthtimeMs } = (0, import_node_fs.statSync)(project);
  return JSON.stringify([ino, birthtimeMs, ...files.map(({ ino: ino2, size, mtimeMs }) => [ino2, size, mtimeMs])]);
}
function openDaemon(launch2) {
  const listener = new import_node_worker_threads.Worker(require.resolve("./daemon-listener.js"), { workerData: launch2, execArgv: [] });
  listener.on("error", () => process.exit(1));
  const stamp = stampOfSurroundings(launch2.project);
  const send = (message) => listener.postMessage(message);
  return () => {
    const { serve } = require("./service.js");
    const { hear, afterRun } = serve({ send, outlivesRun: true });
    listener.on("message", (message) => {
      if (message.type === "exit") process.exit(0);
      else if (message.type === "run-ended") afterRun();
      else if (message.type === "open" && stampOfSurroundings(launch2.project) !== stamp) {
        send({ type: "stale", reason: "hunklint or the project's folder was replaced" });
      } else void hear(message);
    });
  };
}
var import_node_fs, import_node_path, import_node_worker_threads;
var init_as_daemon = __esm({
  "src/host-process/as-daemon.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path = __toESM(require("node:path"));
    import_node_worker_threads = require("node:worker_threads");
  }
});

// src/host-process/as-child.ts
var as_child_exports = {};
__export(as_child_exports, {
  runAsChild: () => runAsChild
});
function runAsChild() {
  const { serve } = require("./service.js");
  const pipe = new import_node_net.Socket({ fd: 3 });
  const channel = new import_host.Channel(pipe);
  const { hear } = serve({ send: (message) => channel.send(message), outlivesRun: false });
  channel.onMessage = (message) => {
    pipe.unref();
    void hear(message).then(() => pipe.ref());
  };
  channel.onClose = () => process.exit(0);
}
var import_node_net, import_host;
var init_as_child = __esm({
  "src/host-process/as-child.ts"() {
    "use strict";
    import_node_net = require("node:net");
    import_host = require("./host.js");
  }
});

// src/host-process/index.ts
var import_modules = require("./modules.js");
var [role, launch] = process.argv.splice(2);
var run = role === "daemon" ? (init_as_daemon(), __toCommonJS(as_daemon_exports)).openDaemon(JSON.parse(launch)) : (init_as_child(), __toCommonJS(as_child_exports)).runAsChild;
(0, import_modules.prepareProcess)();
run();
