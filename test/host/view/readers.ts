// Rules that no plugin table knows, each of which finds out what is banned in another way.
const rule = (banned, before = "") => `const fs = require("node:fs");
${before}
module.exports = { create: (context) => ({
  "CallExpression > Identifier.callee"(node) {
    if (String(${banned}).includes(node.name)) context.report({ node, message: node.name + " in " + context.cwd });
  },
}) };
`;

/** Gives what a worker returns for `input`, at once. Like synckit, it passes an empty option. */
export const ASK_WORKER = `const { MessageChannel, Worker, receiveMessageOnPort } = require("node:worker_threads");
module.exports = (answer) => {
  const [done, { port1, port2 }] = [new Int32Array(new SharedArrayBuffer(4)), new MessageChannel()];
  const source = \`const { parentPort, workerData: { done, port } } = require("node:worker_threads");
    const answer = \${answer};
    parentPort.on("message", (input) => {
      port.postMessage(answer(input));
      Atomics.store(done, 0, 1);
      Atomics.notify(done, 0);
    });\`;
  const options = { eval: true, execArgv: [""], workerData: { done, port: port2 }, transferList: [port2] };
  const worker = new Worker(source, options);
  worker.unref();
  return (input) => {
    Atomics.store(done, 0, 0);
    worker.postMessage(input);
    Atomics.wait(done, 0, 0);
    return receiveMessageOnPort(port1).message;
  };
};
`;

const readInWorker = `const read = require("./ask-worker.cjs")('(file) => require("node:fs").readFileSync(file, "utf8")');`;

/** By name, the text of each rule's module. */
export const READERS = {
  fs: rule(`fs.readFileSync("banned.json")`),
  cached: rule(`list ??= fs.readFileSync("banned.json")`, "let list;"),
  "at-load": rule("list", `const list = fs.readFileSync("banned.json");`),
  require: rule(`require("../banned.json")`),
  resolve: rule(
    "resolves(node.name) && node.name",
    `function resolves(name) { try { return require.resolve("../banned/" + name); } catch {} }`,
  ),
  opendir: rule(
    "names()",
    `function names(found = [], folder = fs.opendirSync("banned")) {
      for (let entry; (entry = folder.readSync()); ) found.push(entry.name);
      return folder.closeSync(), found;
    }`,
  ),
  "env-file": rule(`(process.loadEnvFile("banned.env"), process.env.BANNED)`),
  worker: rule(`read("banned.json")`, readInWorker),
  git: rule(`require("node:child_process").execFileSync("git", ["ls-files", "banned"])`),
  "add-on": rule(
    `native.sync(context.cwd, "./banned/" + node.name).path`,
    `const native = require(process.env.ADD_ON);`,
  ),
};

/** The files from which all of them learn that `name` is banned. */
export const banning = (name) => ({
  "banned.json": JSON.stringify([name]),
  "banned.env": `BANNED=${name}\n`,
  "banned/first.js": name === "first" ? "" : null,
  "banned/second.js": name === "second" ? "" : null,
});
