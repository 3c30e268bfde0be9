import { createHash } from "node:crypto";
import path from "node:path";
import { SCOPES, type Report } from "../../protocol/report";

/** What one use of the Action checked. */
export interface ActionResult {
  /** From the repository root, with forward slashes; "." for the root itself. */
  directory: string;
  /** From `directory`. */
  config?: string;
  shard?: { index: number; count: number };
  /** Whether it checked the formatting too. */
  prettier?: boolean;
  /** The pull request that it says it checked. A fork can write any number here, so check it with GitHub. */
  pullNumber?: number;
  report: Report;
}

export function directoryOf({ root, cwd }: Report): string {
  return path.relative(root, cwd).replaceAll(path.sep, "/") || ".";
}

/** Markers in posted comments hold these, so the way they are made must not change. */
export function shortHash(...parts: string[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 12);
}

/** Tells one job's comments from another's. The shards of a job share it, since files move between shards. */
export function jobKey({ directory, config = "", prettier, report }: ActionResult): string {
  return shortHash(directory, config, report.scope, ...(prettier ? ["prettier"] : []));
}

/** The jobs whose comments this one keeps up to date. With Prettier it finds all that it found without. */
export function ownedJobKeys(result: ActionResult): string[] {
  return result.prettier ? [jobKey(result), jobKey({ ...result, prettier: false })] : [jobKey(result)];
}

/** The shards of this result's job that are not among `results`, as `I/N`. */
export function missingShards(result: ActionResult, results: readonly ActionResult[]): string[] {
  const total = result.shard?.count ?? 0;
  const key = jobKey(result);
  const siblings = results.filter((other) => other.shard?.count === total && jobKey(other) === key);
  const present = new Set(siblings.map(({ shard }) => shard?.index));
  const indexes = Array.from({ length: total }, (_, index) => index + 1);
  return indexes.filter((index) => !present.has(index)).map((index) => `${index}/${total}`);
}

/** One report with the files of all. There must be at least one result. */
export function combinedReport(results: readonly ActionResult[]): Report {
  const reports = results.map(({ report }) => report);
  return {
    ...reports[0],
    scope: (reports.find(({ scope }) => SCOPES[scope].files !== "all") ?? reports[0]).scope,
    files: reports.flatMap(({ files }) => files).sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path)),
    unchecked: reports.flatMap(({ unchecked }) => unchecked),
    rules: Object.fromEntries(reports.flatMap(({ rules }) => Object.entries(rules))),
    notices: [...new Set(reports.flatMap(({ notices }) => notices))],
  };
}
