// Reports what a thread reads and starts. Each worker loads this file first, and writes its reads to a log.
const childProcess = require("node:child_process");
const fs = require("node:fs");
const { syncBuiltinESMExports } = require("node:module");
const path = require("node:path");
const { fileURLToPath } = require("node:url");
const threads = require("node:worker_threads");

const ASPECTS = {
  content: ["readFile", "open", "createReadStream"],
  listing: ["readdir", "opendir", "glob"],
  existence: ["stat", "lstat", "exists", "access", "realpath", "readlink"],
};

function before(owner, name, listener) {
  if (typeof owner[name] !== "function") return;
  owner[name] = new Proxy(owner[name], {
    apply(original, self, args) {
      listener(args[0]);
      return Reflect.apply(original, self, args);
    },
  });
}

/** Calls `onRead` with `{ aspect, entry }`. */
function watchReads(onRead) {
  for (const [aspect, names] of Object.entries(ASPECTS)) {
    const listener = (entry) => {
      if (entry instanceof URL) onRead({ aspect, entry: fileURLToPath(entry) });
      else if (typeof entry === "string") onRead({ aspect, entry: path.resolve(entry) });
    };
    for (const name of names) {
      before(fs, name, listener);
      before(fs, `${name}Sync`, listener);
      before(fs.promises, name, listener);
    }
  }
  for (const name of ["exec", "execFile", "fork", "spawn"].flatMap((each) => [each, `${each}Sync`])) {
    before(childProcess, name, (command) => onRead({ aspect: "command", entry: String(command) }));
  }
  threads.Worker = class extends threads.Worker {
    constructor(file, options = {}) {
      super(file, { ...options, execArgv: ["--require", __filename, ...(options.execArgv ?? [])] });
    }
  };
  syncBuiltinESMExports();
}

if (!threads.isMainThread) {
  const log = fs.openSync(threads.getEnvironmentData("reads-log"), "a");
  watchReads((read) => read.entry.includes("node_modules") || fs.writeSync(log, `${JSON.stringify(read)}\n`));
}

module.exports = { watchReads };
