"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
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

// src/daemon/index.ts
var daemon_exports = {};
__export(daemon_exports, {
  MAX_DAEMONS: () => MAX_DAEMONS,
  connect: () => connect,
  connectToDaemon: () => connectToDaemon,
  describeDaemons: () => describeDaemons,
  entryFor: () => entryFor,
  listDaemons: () => listDaemons,
  stopDaemons: () => stopDaemons
});
module.exports = __toCommonJS(daemon_exports);

// src/daemon/commands.ts
var import_text = require("./text.js");

// src/daemon/registry.ts
var import_node_fs = require("node:fs");
var import_node_net = require("node:net");
var import_node_path = __toESM(require("node:path"));
var import_host = require("./host.js");
var import_modules = require("./modules.js");
var MAX_DAEMONS = 8;
var socketFolderIn = (env) => (0, import_modules.privateFolder)("daemons", env);
function shortHash(text) {
  let hash = 2166136261;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 16777619);
  return (hash >>> 0).toString(36);
}
var prefixFor = (...folders) => folders.map((folder) => `${shortHash(folder)}-`).join("");
function entryFor(socketFolder, root, project, pid) {
  return { file: import_node_path.default.join(socketFolder, prefixFor(root, project) + pid), pid };
}
function listDaemons(socketFolder, ...rootAndProject) {
  const prefix = prefixFor(...rootAndProject);
  return (0, import_node_fs.readdirSync)(socketFolder).filter((name) => name.startsWith(prefix) && /^\w+-\w+-[1-9]\d*$/.test(name)).map((name) => ({ file: import_node_path.default.join(socketFolder, name), pid: Number(name.split("-")[2]) })).sort((one, other) => one.pid - other.pid);
}
var addressOf = ({ file }) => process.platform === "win32" ? (0, import_node_fs.readFileSync)(file, "utf8") : file;
async function connect(entry) {
  try {
    const socket = (0, import_node_net.createConnection)(addressOf(entry));
    await new Promise((resolve, reject) => socket.once("connect", resolve).once("error", reject));
    return new import_host.Channel(socket);
  } catch (error) {
    const { code = "" } = error;
    if (["ECONNREFUSED", "ENOENT", "ENOTSOCK"].includes(code)) (0, import_node_fs.rmSync)(entry.file, { force: true });
    return void 0;
  }
}
function kill({ file, pid }) {
  (0, import_node_fs.rmSync)(file, { force: true });
  try {
    process.kill(pid, "SIGKILL");
  } catch {
  }
}

// src/daemon/commands.ts
var WAIT_MS = 3e3;
var NONE = "No daemon is running for this repository.";
async function tell(entry, message) {
  const connection = await connect(entry);
  if (!connection) return "absent";
  let timer;
  const outcome = await new Promise((resolve) => {
    timer = setTimeout(resolve, WAIT_MS, "silent");
    connection.onMessage = (answer) => answer.type === "status" && resolve(answer);
    connection.onClose = () => resolve("closed");
    connection.send(message);
  });
  clearTimeout(timer);
  connection.close();
  return outcome;
}
function tellAll(root, env, message) {
  const socketFolder = socketFolderIn(env);
  const entries = socketFolder ? listDaemons(socketFolder, root) : [];
  return Promise.all(entries.map(async (entry) => ({ entry, outcome: await tell(entry, message) })));
}
function describeStatus({ project, memoryBytes, idleMs }) {
  const seconds = Math.floor((idleMs ?? 0) / 1e3);
  const idle = seconds < 120 ? `${seconds} s` : `${Math.floor(seconds / 60)} min`;
  const state = idleMs === void 0 ? `idle ${idle} (linting now)` : `idle ${idle}`;
  return `${(0, import_text.printable)(project)}  ${Math.round(memoryBytes / 2 ** 20)} MB  ${state}`;
}
async function describeDaemons(root, env) {
  const lines = (await tellAll(root, env, { type: "status" })).flatMap(({ entry, outcome }) => {
    if (outcome === "absent" || outcome === "closed") return [];
    return `pid ${entry.pid}  ${outcome === "silent" ? "does not answer" : describeStatus(outcome)}`;
  });
  return lines.join("\n") || NONE;
}
async function stopDaemons(root, env) {
  const stopped = (await tellAll(root, env, { type: "stop" })).filter(({ outcome }) => outcome !== "absent");
  for (const { entry, outcome } of stopped) if (outcome === "silent") kill(entry);
  return stopped.length > 0 ? `Stopped ${(0, import_text.count)(stopped.length, "daemon")}.` : NONE;
}

// src/daemon/daemon-host.ts
var import_host3 = require("./host.js");

// src/daemon/launch.ts
var import_node_child_process = require("node:child_process");
var import_node_fs2 = require("node:fs");
var import_host2 = require("./host.js");
var READ_BY_NODE = "NODE_OPTIONS NODE_PATH NODE_PRESERVE_SYMLINKS NODE_ICU_DATA TZ LANG LC_ALL HOME".split(" ");
var ROOM_FOR_A_RUN = ["--min-semi-space-size=32", "--max-semi-space-size=32"];
var START_WAIT_MS = 4e3;
var START_POLL_MS = 4;
var IDLE_MINUTES = 180;
var MEMORY_MB = 3072;
function startedWith({ config: { root, cwd }, env }) {
  return {
    "the project": `${root}\0${cwd}`,
    Node: `${process.execPath} ${process.version}`,
    hunklint: (0, import_host2.hostCommand)()[1].join(" "),
    ...Object.fromEntries(READ_BY_NODE.map((name) => [name, env[name]]))
  };
}
async function launchDaemon(socketFolder, setup) {
  const { config, env } = setup;
  const launch = {
    socketFolder,
    root: config.root,
    project: config.cwd,
    startedWith: startedWith(setup),
    maxIdleMs: (Number(env.HUNKLINT_DAEMON_IDLE_MINUTES) || IDLE_MINUTES) * 6e4,
    maxMemoryBytes: (Number(env.HUNKLINT_DAEMON_MEMORY_MB) || MEMORY_MB) * 2 ** 20
  };
  const options = { cwd: config.cwd, env, detached: true, stdio: "ignore", windowsHide: true };
  const [node, args] = (0, import_host2.hostCommand)("daemon", JSON.stringify(launch));
  const child = (0, import_node_child_process.spawn)(node, [...ROOM_FOR_A_RUN, ...args], options);
  let hasEnded = false;
  for (const end of ["error", "exit"]) child.on(end, () => hasEnded = true);
  child.unref();
  const entry = entryFor(socketFolder, config.root, config.cwd, child.pid ?? 0);
  for (const deadline = Date.now() + START_WAIT_MS; !hasEnded && Date.now() < deadline; ) {
    await new Promise((resolve) => setTimeout(resolve, START_POLL_MS));
    const connection = (0, import_node_fs2.existsSync)(entry.file) && await connect(entry);
    if (connection) return [entry, connection];
  }
  child.kill("SIGKILL");
  throw new import_host2.LostHost("it did not start");
}

// src/daemon/daemon-host.ts
var PATIENCE_MS = 2500;
async function findOrLaunch(setup, log) {
  const socketFolder = socketFolderIn(setup.env);
  if (!socketFolder) throw new import_host3.LostHost("there is no private folder for its socket");
  for (const entry of listDaemons(socketFolder, setup.config.root, setup.config.cwd)) {
    const connection = await connect(entry);
    if (connection) return [entry, connection];
  }
  log("starting a daemon");
  return launchDaemon(socketFolder, setup);
}
function connectToDaemon(setup, events, log) {
  let [entry, connection] = [];
  const output = [];
  const conversation = new import_host3.Conversation(
    (message) => connection.send(message.type === "open" ? { ...message, startedWith: startedWith(setup) } : message),
    { ...events, output: (...written) => output.push(written) }
  );
  let heard = { at: 0, isQueued: false };
  function checkSilence() {
    if (!conversation.isWaiting || Date.now() - heard.at < PATIENCE_MS) return;
    if (!heard.isQueued) kill(entry);
    conversation.end(new import_host3.LostHost(heard.isQueued ? "it is busy" : "it stopped answering"));
  }
  async function say(message) {
    heard = { at: Date.now(), isQueued: false };
    const watch = setInterval(() => setImmediate(checkSilence), PATIENCE_MS / 10);
    return conversation.say(message).finally(() => clearInterval(watch));
  }
  async function open() {
    [entry, connection] = await findOrLaunch(setup, log);
    connection.onClose = () => conversation.end(new import_host3.LostHost("it ended"));
    connection.onMessage = (message) => {
      heard = { at: Date.now(), isQueued: message.type === "queued" };
      if (message.type !== "queued" && message.type !== "working" && message.type !== "status") {
        conversation.hear(message);
      }
    };
    await say({ type: "open", setup });
    log(`using the daemon with pid ${entry.pid}`);
  }
  let opened;
  return {
    async ask(request) {
      await (opened ??= open());
      const answer = await say({ type: "ask", request });
      for (const written of output.splice(0)) events.output(...written);
      return answer;
    },
    close: async () => connection?.close()
  };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  MAX_DAEMONS,
  connect,
  connectToDaemon,
  describeDaemons,
  entryFor,
  listDaemons,
  stopDaemons
});
