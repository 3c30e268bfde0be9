// How a project's recent runs fared. It is kept in a file, because the daemon that a run replaces cannot tell the next.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { privateFolder } from "../../shared/modules";
import { prefixFor } from "./registry";

/** `started` found no daemon, as after a long break. `replaced` could not use the one that there was or had been. */
export type Warmth = "warm" | "started" | "replaced";

interface StoredHistory {
  version: typeof VERSION;
  project: string;
  /** The latest comes last. */
  runs: Warmth[];
  lastCause?: string;
  /** Whether a daemon had to end since the last run. */
  hasEnded?: boolean;
}

export interface DaemonHistory {
  project: string;
  /** The number of recent runs with `--daemon`, and of those that found it ready. */
  runs: number;
  warmRuns: number;
  /** How many of the latest ones in a row could not use it. */
  replacedInARow: number;
  /** Why it was last replaced, as in "eslint.config.js was edited". */
  lastCause?: string;
}

export interface HistoryKey {
  root: string;
  project: string;
  env: NodeJS.ProcessEnv;
}

const VERSION = 1;
const RECENT_RUNS = 20;

/** Nothing for a file that is absent, half written, or another release's. No verdict depends on it. */
function read(file: string): StoredHistory | undefined {
  try {
    const stored = JSON.parse(readFileSync(file, "utf8"));
    return stored.version === VERSION && typeof stored.project === "string" && Array.isArray(stored.runs)
      ? stored
      : undefined;
  } catch {
    return undefined;
  }
}

function update({ root, project, env }: HistoryKey, change: (before: StoredHistory) => StoredHistory): StoredHistory {
  const folder = privateFolder("history", env);
  const file = folder && path.join(folder, `${prefixFor(root, project)}runs.json`);
  const after = change((file && read(file)) || { version: VERSION, project, runs: [] });
  try {
    if (file) writeFileSync(file, JSON.stringify(after));
  } catch {
    // A full disk must not stop a commit.
  }
  return after;
}

function summarise({ project, runs, lastCause }: StoredHistory): DaemonHistory {
  const warmRuns = runs.filter((run) => run === "warm").length;
  const replacedInARow = runs.length - 1 - runs.findLastIndex((run) => run !== "replaced");
  return { project, runs: runs.length, warmRuns, replacedInARow, ...(lastCause !== undefined && { lastCause }) };
}

export function recordRun(key: HistoryKey, warmth: Warmth, cause?: string): DaemonHistory {
  const after = update(key, ({ hasEnded, ...before }) => ({
    ...before,
    runs: [...before.runs, warmth === "started" && hasEnded ? "replaced" : warmth].slice(-RECENT_RUNS),
    lastCause: cause ?? before.lastCause,
  }));
  return summarise(after);
}

/** For a daemon that had to end between two runs. */
export function recordEnd(key: HistoryKey, cause: string): void {
  update(key, (before) => ({ ...before, lastCause: cause, hasEnded: true }));
}

/** One for each project of the repository at `root` that has had a run with `--daemon`, whether or not one is running. */
export function daemonHistories(root: string, env: NodeJS.ProcessEnv): DaemonHistory[] {
  const folder = privateFolder("history", env);
  if (!folder) return [];
  return readdirSync(folder)
    .filter((name) => name.startsWith(prefixFor(root)))
    .flatMap((name) => read(path.join(folder, name)) ?? [])
    .map(summarise)
    .sort((one, other) => (one.project < other.project ? -1 : 1));
}
