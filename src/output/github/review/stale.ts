import { missingShards, ownedJobKeys, type ActionResult } from "../job";
import type { History, ListedFinding, Mentions, PostedComment } from "./history";

/** What these jobs said earlier and that no finding needs now: it was repaired, or it is said better elsewhere. */
export interface Stale {
  comments: PostedComment[];
  listed: ListedFinding[];
}

/** Tells whether we know all that a job finds in a file, or in every file if none is named. */
function coverageOf(results: readonly ActionResult[]): (job: string, path: string | undefined) => boolean {
  const isChecked = new Map<string, boolean>();
  const partialJobs = new Set<string>();
  const jobsWithParseErrors = new Set<string>();
  for (const result of results) {
    const { files, unchecked } = result.report;
    for (const job of ownedJobKeys(result)) {
      if (missingShards(result, results).length > 0 || unchecked.length > 0) partialJobs.add(job);
      for (const { path, findings } of files) {
        // A file that does not parse hides its findings.
        const parses = !findings.some(({ fatal }) => fatal);
        isChecked.set(job + path, parses);
        if (!parses) jobsWithParseErrors.add(job);
      }
      for (const { path } of unchecked) isChecked.set(job + path, false);
    }
  }
  const wholeJobs = new Set(results.flatMap(ownedJobKeys).filter((job) => !partialJobs.has(job)));
  return (job, path) =>
    path === undefined
      ? wholeJobs.has(job) && !jobsWithParseErrors.has(job)
      : (isChecked.get(job + path) ?? wholeJobs.has(job));
}

export function findStale(results: readonly ActionResult[], history: History, mentions: Mentions): Stale {
  const isCovered = coverageOf(results);
  const needed = new Set(mentions.values());
  return {
    comments: history.comments.filter(
      (comment) => !needed.has(comment) && !comment.thread?.closedBy && isCovered(comment.marker.job, comment.path),
    ),
    listed: history.listed.filter((row) => !needed.has(row) && isCovered(row.review.marker.job, row.path)),
  };
}

/** What is stale whatever a newer commit's findings are. Its run may be over already, and may rely on all the rest. */
export function findOutdated(results: readonly ActionResult[], { comments }: History): Stale {
  const ownJobs = new Set(results.flatMap(ownedJobKeys));
  return {
    comments: comments.filter(
      ({ marker, isOutdated, thread }) => ownJobs.has(marker.job) && isOutdated && !thread?.closedBy,
    ),
    listed: [],
  };
}
