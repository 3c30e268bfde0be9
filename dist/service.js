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

// src/service/index.ts
var service_exports = {};
__export(service_exports, {
  Service: () => Service,
  serve: () => serve
});
module.exports = __toCommonJS(service_exports);

// src/service/serve.ts
var import_node_util = require("node:util");
var import_errors2 = require("./errors.js");
var import_host2 = require("./host.js");

// src/service/service.ts
var import_node_path2 = __toESM(require("node:path"));
var import_config = require("./config.js");
var import_host = require("./host.js");
var import_jobs = require("./jobs.js");
var import_projects = require("./projects.js");
var import_view = require("./view.js");

// src/service/list-files.ts
var import_node_fs = require("node:fs");
var import_node_path = __toESM(require("node:path"));
var import_errors = require("./errors.js");
async function listFiles(top, configs, projects) {
  const listing = { files: [], unconfigured: [], otherProjects: [] };
  const project = projects.projectIn(top);
  async function walk(folder) {
    if (projects.projectIn(folder) !== project) return void listing.otherProjects.push(folder);
    for (const entry of listFolder(folder)) {
      const inner = import_node_path.default.join(folder, entry.name);
      const config = entry.isFile() && await configs.configFor(inner);
      if (config) listing[configs.isDefault(config) ? "unconfigured" : "files"].push(inner);
      if (entry.isDirectory() && entry.name !== ".git" && !await configs.isDirectoryIgnored(inner)) await walk(inner);
    }
  }
  await walk(top);
  return listing;
}
function listFolder(folder) {
  try {
    return (0, import_node_fs.readdirSync)(folder, { withFileTypes: true });
  } catch (cause) {
    throw new import_errors.UserError(`Cannot list ${folder}: ${(0, import_errors.messageOf)(cause)}`, {
      remedy: "Make it readable, or ignore it in the config.",
      cause
    });
  }
}

// src/service/service.ts
var MAX_CONFIG_LOADERS = 8;
var Service = class {
  view;
  #loaders = /* @__PURE__ */ new Map();
  #setup;
  #formatters;
  constructor(setup, { outlivesRun }) {
    this.#setup = setup;
    this.view = (0, import_view.openView)({ root: setup.config.root, folder: setup.config.cwd, outlivesRun });
  }
  /** In a host that outlives its runs, each one begins with this. */
  startRun(setup) {
    const reason = this.#loaders.size > MAX_CONFIG_LOADERS ? "it holds too many configs" : this.view.findStaleInput(setup.env);
    if (reason) throw new import_host.StaleHost(reason);
    this.#setup = setup;
  }
  answer(request, jobDone) {
    return this.view.answering(() => this.#dispatch(request, jobDone));
  }
  async #dispatch(request, jobDone) {
    const { config: options, env } = this.#setup;
    const configs = await this.#configs();
    switch (request.kind) {
      case "select":
        return this.#select(request, configs);
      case "list-files":
        return listFiles(request.folder, configs, new import_projects.ProjectFinder(options, env));
      case "print-config":
        return configs.printConfig(request.file);
      case "find-affected":
        return this.#findAffected(request, configs);
      case "run-jobs":
        return this.#runJobs(request, configs, jobDone);
    }
  }
  async #configs() {
    const { config: options } = this.#setup;
    const key = JSON.stringify(options);
    if (!this.#loaders.has(key)) {
      const { view } = this;
      const create = async () => (0, import_config.createConfigLoader)(options, (work) => view.loadingConfig(work));
      this.#loaders.set(key, await view.loadingConfig(create));
    }
    return this.#loaders.get(key);
  }
  #formatterFor(name) {
    const { Formatters } = require("./prettier.js");
    this.#formatters ??= new Formatters(this.#setup.config.root, (work) => this.view.loadingPrettier(work));
    return this.#formatters.for(name);
  }
  async #select(request, configs) {
    const { root } = this.#setup.config;
    const coverage = { linted: [], formatted: [], readsOtherFiles: false, configInputs: [], notices: [] };
    configs.takeNotices();
    for (const name of request.paths) {
      const file = import_node_path2.default.join(root, name);
      const config = await configs.configFor(file);
      if (config) coverage.linted.push(name);
      coverage.readsOtherFiles ||= config !== void 0 && (0, import_view.readsOtherFiles)(config);
    }
    for (const name of request.prettier ? request.paths : []) {
      if (await this.#formatterFor(name)) coverage.formatted.push(name);
    }
    const configInputs = request.wantsInputs ? this.view.configInputs() : [];
    return { ...coverage, configInputs, notices: configs.takeNotices() };
  }
  async #findAffected({ question, differences }, configs) {
    await this.#show(differences, question.candidates, configs);
    const { findAffected } = require("./imports.js");
    return findAffected(question, { root: this.#setup.config.root, configs, view: this.view });
  }
  async #runJobs({ jobs, settings, differences }, configs, jobDone) {
    await this.#show(
      differences,
      jobs.map(({ file }) => file.path),
      configs
    );
    const results = [];
    for (const job of jobs) {
      const formats = settings.prettier && job.kind !== "lint-to-compare";
      const formatter = formats ? await this.#formatterFor(job.file.path) : void 0;
      const work = () => (0, import_jobs.runJob)(job, settings, configs, formatter);
      const triedFixes = (result) => "fitting" in result || job.file.lintsAsCrlf === true || settings.fixWork !== "none" && "findings" in result && Boolean(result.fix ?? result.findings.some(({ fix }) => fix));
      results.push(await this.view.linting((0, import_jobs.filenameOf)(job, settings), work, triedFixes));
      jobDone();
    }
    return results;
  }
  async #show(differences = /* @__PURE__ */ new Map(), files, configs) {
    for (const file of files) await configs.configFor(import_node_path2.default.join(this.#setup.config.root, file));
    const reason = this.view.show(differences);
    if (reason) throw new import_host.StaleHost(reason);
  }
};

// src/service/serve.ts
function describe(thrown) {
  if (thrown instanceof import_host2.StaleHost) return { type: "stale", reason: thrown.message };
  const name = thrown instanceof Error ? thrown.name : "Error";
  const remedy = thrown instanceof import_errors2.UserError ? thrown.remedy : void 0;
  return { type: "failure", failure: { name, message: (0, import_errors2.messageOf)(thrown), remedy, stack: (0, import_node_util.inspect)(thrown) } };
}
function asPlainData(value, ancestors = []) {
  if (typeof value === "function" || typeof value === "symbol" || ancestors.includes(value)) return void 0;
  if (typeof value !== "object" || value === null || value instanceof Uint8Array) return value;
  const inside = [...ancestors, value];
  if (Array.isArray(value)) return value.map((item) => asPlainData(item, inside));
  const entries = Object.entries(value).filter(([key]) => key !== "parent");
  return Object.fromEntries(entries.map(([key, member]) => [key, asPlainData(member, inside)]));
}
function redirectOutput(onOutput) {
  for (const stream of ["stdout", "stderr"]) {
    process[stream].write = (chunk, ...rest) => {
      onOutput({ type: "output", stream, bytes: new Uint8Array(Buffer.from(chunk)) });
      const callback = rest.at(-1);
      if (typeof callback === "function") process.nextTick(callback);
      return true;
    };
  }
}
function serve({ send, outlivesRun }) {
  let service;
  const outputOfConfigs = [];
  let isLoadingConfigs = false;
  redirectOutput((message) => {
    if (isLoadingConfigs) outputOfConfigs.push(message);
    send(message);
  });
  process.on("uncaughtException", (cause) => {
    const remedy = "This is a fault in the config or in a plugin. Run again with --debug to see where.";
    send(describe(new import_errors2.UserError(`The project in ${process.cwd()} crashed: ${(0, import_errors2.messageOf)(cause)}`, { remedy, cause })));
  });
  async function answer(message) {
    isLoadingConfigs = message.type === "ask" && ["select", "list-files"].includes(message.request.kind);
    if (message.type === "ask") return service.answer(message.request, () => send({ type: "job-done" }));
    service ??= new Service(message.setup, { outlivesRun });
    if (outlivesRun) service.startRun(message.setup);
    outputOfConfigs.forEach(send);
    return void 0;
  }
  function sendAnswer(value) {
    try {
      send({ type: "answer", value });
    } catch {
      send({ type: "answer", value: asPlainData(value) });
    }
  }
  return {
    hear: (message) => answer(message).then(sendAnswer).catch((error) => send(describe(error))).finally(() => isLoadingConfigs = false),
    afterRun: () => service?.view.afterRun()
  };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  Service,
  serve
});
