import { realpathSync, statSync } from "node:fs";
import path from "node:path";
import { checkChange } from "../check";
import type { JobSettings } from "../jobs";
import { createConfigLoader, preloadDuring, type ConfigLoader } from "../config";
import { UserError } from "../errors";
import { findRoot, readChange, type Change } from "../git";
import { UNNAMED_TEXT, type Report, type Scope } from "../report";
import { refuseConflicts, scopeOf, shardOf, threadsOf, type PipelineOptions } from "./options";

/** A text with no name gets the config of a `.js` file in the working folder. */
const UNNAMED_STAND_IN = "__placeholder__.js";

interface Subject {
  change: Change;
  configs: ConfigLoader;
}

/** Finds the change, lints it, and writes the fixes if asked to. The command, the hook and the Action all call this. */
export async function lintChange(options: PipelineOptions = {}): Promise<Report> {
  const { stdin, quiet, fix, fixWork = "plan" } = options;
  const scope = scopeOf(options);
  const [shard, threads] = [shardOf(options), threadsOf(options)];
  refuseConflicts(options, scope);
  const cwd = realFolder(options.cwd ?? ".");

  const { change, configs } = await findSubject(options, cwd, scope);
  const settings: JobSettings = {
    root: change.root,
    prettier: options.prettier === true,
    scope: stdin ? "all" : scope,
    warnings: !quiet ? "report" : options.countWarnings ? "count" : "skip",
    fixWork: fix && fixWork !== "plan" ? "apply" : fixWork,
    unsafeFixes: options.unsafeFixes === true,
    timing: options.timing === true,
    textName: stdin && stdin.filename === undefined ? UNNAMED_TEXT : undefined,
  };
  const report = await checkChange(change, configs, settings, { cwd, shard, threads, onProgress: options.onProgress });

  if (stdin) return describeText(report, stdin.filename);
  if (!fix || !report.files.some((file) => file.fix?.groups.length)) return report;
  const { writeFixes } = require("../write") as typeof import("../write");
  const { staged = false, stage = true } = options;
  return writeFixes(report, { target: !staged ? "worktree" : stage ? "index" : "unstaged" });
}

/** The config that applies to a file, as data; nothing if the file is ignored. */
export async function configOfFile(file: string, options: PipelineOptions): Promise<object | undefined> {
  const cwd = realFolder(options.cwd ?? ".");
  const target = path.resolve(cwd, file);
  if (statSync(target, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UserError(`"${file}" is a folder, and each file has a config of its own.`, { remedy: "Name a file." });
  }
  return createConfigLoader(configOptions(options, cwd, (await findRoot(cwd)) ?? cwd)).printConfig(target);
}

async function findSubject(options: PipelineOptions, cwd: string, scope: Scope): Promise<Subject> {
  const { paths = [], base, head, staged, exactBase, stdin } = options;
  if (!stdin && (scope !== "all" || staged || head !== undefined)) {
    const reading = readChange({ cwd, paths, base, head, staged, exactBase, everything: scope === "all" });
    // The index is listed at once, and a commit often has nothing to lint.
    const change = await (staged ? reading : preloadDuring(reading, cwd));
    return { change, configs: createConfigLoader(configOptions(options, cwd, change.root)) };
  }
  const { foldersAsChange, textAsChange } = require("./without-diff") as typeof import("./without-diff");
  const top = await findRoot(cwd);
  const root = top ?? cwd;
  const configs = createConfigLoader(configOptions(options, cwd, root));
  const change = stdin
    ? textAsChange(root, path.resolve(cwd, stdin.filename ?? UNNAMED_STAND_IN), stdin.bytes)
    : await foldersAsChange({ root, cwd, paths, isRepository: top !== undefined }, configs);
  return { change, configs };
}

function configOptions(options: PipelineOptions, cwd: string, root: string) {
  const { config: configFile, configLookup, eslintrc, rules = [], rulesDirs = [] } = options;
  return { cwd, root, configFile, configLookup, eslintrc, rules: [...rules], rulesDirs: [...rulesDirs] };
}

/** Git names the root by its real path, and files must be found under both. */
function realFolder(folder: string): string {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return realpathSync.native(folder);
  throw new UserError(`There is no folder "${folder}" to run in.`, { remedy: "Check the spelling." });
}

function describeText(report: Report, filename: string | undefined): Report {
  const named = [...report.files, ...report.unchecked];
  if (filename === undefined) for (const file of named) file.path = UNNAMED_TEXT;
  if (named.length === 0 && report.notices.every((notice) => !notice.includes("was not checked"))) {
    report.notices.push(`${filename ?? "The text"} was not checked: the config ignores it, or does not cover it.`);
  }
  return report;
}
