import { median, times } from "../speed/measure";
import type { Fault } from "./faults";
import type { LinterRun } from "./run-linter";

export interface ReplayRow {
  commit: string;
  fault: Fault;
  /** Whether it touches a config or a lockfile, after which no daemon can be warm. */
  changesSetup: boolean;
  differences: string[];
  /** `eslint` is its run on the same files. `added` counts the findings that it has on the new side only. */
  hook?: { warm: LinterRun; cold: LinterRun; eslint: LinterRun; added: number; whyCold?: string };
  affected?: { run: LinterRun; eslint: LinterRun; added: number };
}

const speed = (run: LinterRun, eslint: LinterRun) => eslint.milliseconds / run.milliseconds;
const seconds = ({ milliseconds }: LinterRun) => `${(milliseconds / 1000).toFixed(2)} s`;
const fileCount = ({ findings }: LinterRun) => Object.keys(findings).length;
const timed = (run: LinterRun, eslint: LinterRun) => `${seconds(run)} (${times(speed(run, eslint))})`;
const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0);
const peak = (runs: LinterRun[]) => `${Math.max(...runs.map(({ megabytes }) => megabytes)).toFixed(0)} MB`;

export function printRow({ commit, fault, changesSetup, hook, affected, differences }: ReplayRow): void {
  console.log(`${commit}: fault ${fault}${changesSetup ? ", changes a config or lockfile" : ""}`);
  if (hook) {
    const { warm, cold, eslint, added, whyCold } = hook;
    const state = whyCold ? `cold (${whyCold})` : "warm";
    const speeds = `daemon ${timed(warm, eslint)}, none ${timed(cold, eslint)}, ESLint ${seconds(eslint)}`;
    console.log(`  hook: ${fileCount(cold)} files, ${added} new findings; ${speeds}; ${state}`);
  }
  if (affected) {
    const { run, eslint, added } = affected;
    const speeds = `${timed(run, eslint)}, ${peak([run])}; ESLint ${seconds(eslint)}, ${peak([eslint])}`;
    console.log(`  affected: ${fileCount(run)} of ${fileCount(eslint)} files, ${added} new findings; ${speeds}`);
  }
  for (const difference of differences) console.log(`  DIFFERENCE ${difference}`);
}

/** Each ratio is ESLint's time over ours. */
export function printSummary(rows: ReplayRow[], pauseSeconds: number): void {
  console.log(`\n${rows.length} commits, ${sum(rows.map(({ differences }) => differences.length))} differences.`);
  const hooks = rows.flatMap(({ hook }) => hook ?? []);
  if (hooks.length > 0) {
    // The first commit starts the daemon.
    const usual = rows.slice(1).filter(({ changesSetup }) => !changesSetup);
    const warm = usual.filter(({ hook }) => !hook!.whyCold);
    const medianOf = (kind: "warm" | "cold") => times(median(hooks.map((hook) => speed(hook[kind], hook.eslint))));
    console.log(`Hook: ${sum(hooks.map(({ added }) => added))} new findings compared.`);
    console.log(`  Warm for ${warm.length} of the ${usual.length} later commits that change no config or lockfile.`);
    console.log(
      `  Median with a daemon and a pause of ${pauseSeconds} s: ${medianOf("warm")}. With none: ${medianOf("cold")}.`,
    );
  }
  const runs = rows.flatMap(({ affected }) => affected ?? []);
  if (runs.length > 0) {
    const speeds = runs.map(({ run, eslint }) => speed(run, eslint));
    console.log(`Affected: ${sum(runs.map(({ added }) => added))} new findings compared.`);
    console.log(`  Median ${times(median(speeds))}, slowest ${times(Math.min(...speeds))}.`);
    console.log(
      `  Peak memory ${peak(runs.map(({ run }) => run))}, and ESLint's ${peak(runs.map(({ eslint }) => eslint))}.`,
    );
  }
}
