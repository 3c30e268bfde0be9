// Replays the last commits of a clone whose packages are installed, and holds hunklint against the project's ESLint.
// It runs the project's config, which is code. The clone itself is only read.
//
// Usage: npx tsx bench/replay.ts CLONE COMMITS [OPTIONS]
//   --in FOLDER     Where ESLint runs, from the root. Can be repeated. The default is the root.
//   --path PATH     What ESLint is given there. Can be repeated. The default is ".".
//   --only PART     "hook" or "affected". Or "eslint", to fill --saved.
//   --pause SECONDS Wait between staging and the hook.
//   --saved FOLDER  Keep ESLint's runs there, and reuse them with the times that they had.
//   --cli FILE      Another build's dist/cli.js.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual, parseArgs } from "node:util";
import { git, HUNKLINT, TOOL_ENV } from "./changes/workspace";
import { compareReport, readStaged } from "./replay/compare";
import { lintEverything, lintFiles, type LintJob } from "./replay/eslint";
import { FAULTS, plant } from "./replay/faults";
import { runLinter, type LinterRun } from "./replay/run-linter";
import { printRow, printSummary, type ReplayRow } from "./replay/summary";
import { commitStaged, createCopy, lastCommits, stage, type ReplayedCommit } from "./replay/working-copy";

const SOURCE = /\.([cm]?[jt]sx?|svelte|vue|astro)$/;
const CONFIG = /(^|\/)[^/]*(eslint|[jt]sconfig|prettier|\.config\.)[^/]*$/;
const LOCKFILE = /(^|\/)(package-lock\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?)$/;

const [text, texts] = [{ type: "string" }, { type: "string", multiple: true }] as const;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { in: texts, path: texts, only: text, pause: text, saved: text, cli: text },
});
if (positionals.length !== 2 || !(Number(positionals[1]) >= 1))
  throw new Error("Give a clone and a number of commits.");
const clone = path.resolve(positionals[0]);
const cli = path.resolve(values.cli ?? HUNKLINT);
const job: LintJob = { folders: values.in ?? ["."], paths: values.path ?? ["."], saved: values.saved };
const targets = job.folders.flatMap((folder) => job.paths.map((inner) => path.posix.join(folder, inner)));
const wants = (part: string) => [undefined, "eslint", part].includes(values.only);

const isSource = (file: string) =>
  SOURCE.test(file) && targets.some((top) => top === "." || file.startsWith(`${top}/`));
const touchesSources = ({ written }: ReplayedCommit) => written.some(isSource);
const touches = ({ written, deleted }: ReplayedCommit, pattern: RegExp) =>
  [...written, ...deleted].some((file) => pattern.test(file));

const commits = lastCommits(clone, Number(positionals[1]), touchesSources);
const copy = createCopy(clone, `${commits[0].id}^`);
const hunklint = (...args: string[]) => runLinter(copy, ".", cli, ["--staged", ...args, "--", ...targets]);
const hook = (...args: string[]) => hunklint("--scope", "introduced", ...args);

/** Nothing if every daemon of the run was warm. */
function whyCold({ log }: LinterRun): string | undefined {
  const [, cause] =
    /(?:restarting the daemon|no daemon): (.*)/.exec(log) ?? /(starting a (?:daemon|process))/.exec(log) ?? [];
  return cause;
}

/** ESLint's full run on the copy's HEAD, where it is known. */
let fullRun: LinterRun | undefined;

async function replay(commit: ReplayedCommit, turn: number): Promise<ReplayRow> {
  const touched = [...commit.written, ...commit.deleted].filter(isSource);
  const before = wants("affected")
    ? (fullRun ?? (await lintEverything(copy, job)))
    : await lintFiles(copy, job, touched);
  stage(copy, commit);
  const fault = FAULTS[turn % FAULTS.length];
  const sources = git(copy, "ls-files", "-z").split("\0").filter(isSource);
  plant(copy, fault, commit.written.filter(isSource), sources, turn);

  const changesSetup = touches(commit, CONFIG) || touches(commit, LOCKFILE);
  const row: ReplayRow = { commit: commit.id.slice(0, 9), fault, changesSetup, differences: [] };
  const staged = readStaged(copy);
  const compare = (label: string, run: LinterRun, eslint: LinterRun, files: string[]) => {
    const sides = { before: before.findings, after: eslint.findings, staged };
    const { added, differences } = compareReport(run, sides, files);
    row.differences.push(...differences.map((difference) => `${label}: ${difference}`));
    return added;
  };

  if (values.only === "eslint") await lintFiles(copy, job, touched);
  else if (wants("hook")) {
    await sleep(1000 * Number(values.pause ?? 0));
    const [warm, cold, eslint] = [await hook("--daemon", "--debug"), await hook(), await lintFiles(copy, job, touched)];
    if (!isDeepStrictEqual(warm.findings, cold.findings)) row.differences.push("hook: warm and cold differ");
    const added = compare("hook", cold, eslint, Object.keys(eslint.findings));
    row.hook = { warm, cold, eslint, added, whyCold: whyCold(warm) };
  }
  if (wants("affected")) fullRun = await lintEverything(copy, job);
  if (fullRun && values.only !== "eslint") {
    const run = await hunklint("--scope", "affected");
    row.affected = { run, eslint: fullRun, added: compare("affected", run, fullRun, Object.keys(fullRun.findings)) };
  }
  return row;
}

async function main(): Promise<void> {
  const rows: ReplayRow[] = [];
  const usesDaemon = wants("hook") && values.only !== "eslint";
  for (const commit of commits) {
    if (touchesSources(commit)) printRow(rows[rows.push(await replay(commit, rows.length)) - 1]);
    else {
      stage(copy, commit);
      if (usesDaemon) await hook("--daemon");
      if (touches(commit, CONFIG) || commit.deleted.some(isSource)) fullRun = undefined;
    }
    commitStaged(copy);
  }
  printSummary(rows, Number(values.pause ?? 0));
  if (rows.some(({ differences }) => differences.length > 0)) process.exitCode = 1;
}

void main().finally(() => {
  spawnSync(process.execPath, [cli, "daemon", "stop"], { cwd: copy, env: TOOL_ENV });
  rmSync(path.dirname(copy), { recursive: true, force: true });
});
