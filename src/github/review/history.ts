import { jobKey, missingShards, type JobResult } from "../job";
import type { Marker } from "./marker";
import type { PlacedFinding, Remark } from "./remarks";

/** A review comment that an earlier run posted. */
export interface PostedComment {
  id: number;
  nodeId: string;
  path: string;
  /** Absent once the comment is outdated. */
  line?: number;
  marker: Marker;
  hasReplies: boolean;
  /** Absent when GraphQL gave no answer. */
  thread?: Thread;
}

export interface Thread {
  id: string;
  closedBy?: "us" | "a person";
}

/** What earlier runs said on a pull request. */
export interface History {
  comments: PostedComment[];
  /** The keys of the findings that review bodies list. */
  listed: string[];
}

/** For each finding that was mentioned before: its comment, or "listed". */
export type Mentions = Map<PlacedFinding, PostedComment | "listed">;

interface Mention {
  key: string;
  comment?: PostedComment;
}

/** Pairs findings with earlier mentions one to one, since equal lines give equal keys. */
export function findMentions(remarks: readonly Remark[], { comments, listed }: History): Mentions {
  // We close a thread when its finding is repaired, so a finding that is back is news again.
  const standing = comments.filter(({ thread }) => thread?.closedBy !== "us");
  const unpaired = new Set<Mention>([
    ...standing.flatMap((comment) => comment.marker.findings.map((key) => ({ key, comment }))),
    ...listed.map((key) => ({ key })),
  ]);
  const mentions: Mentions = new Map();

  /** Pairs those that agree in their key and in one more detail. */
  function pairBy(ofMention: (mention: Mention) => string, ofRemark: (remark: Remark) => string): void {
    const waiting = new Map<string, Mention[]>();
    for (const mention of [...unpaired].reverse()) {
      const id = `${mention.key} ${ofMention(mention)}`;
      if (!waiting.get(id)?.push(mention)) waiting.set(id, [mention]);
    }
    for (const remark of remarks) {
      for (const finding of remark.findings) {
        const mention = mentions.has(finding) ? undefined : waiting.get(`${finding.key} ${ofRemark(remark)}`)?.pop();
        if (!mention) continue;
        unpaired.delete(mention);
        mentions.set(finding, mention.comment ?? "listed");
      }
    }
  }

  const jobOf = ({ comment }: Mention) => comment?.marker.job ?? "";
  const anyJob = () => "";
  pairBy(
    (mention) => `${jobOf(mention)} ${mention.comment?.line}`,
    ({ job, anchor }) => `${job} ${anchor?.end}`,
  );
  pairBy(jobOf, ({ job }) => job);
  pairBy(anyJob, anyJob);
  return mentions;
}

/** Tells whether a job's silence about a file means that the file has no other findings. */
function coverageOf(results: readonly JobResult[]): (comment: PostedComment) => boolean {
  const completeJobs = new Set<string>();
  const isChecked = new Map<string, boolean>();
  for (const result of results) {
    const job = jobKey(result);
    if (missingShards(result, results).length === 0) completeJobs.add(job);
    // A file that does not parse hides its findings.
    for (const file of result.report.files) isChecked.set(job + file.path, !file.findings.some(({ fatal }) => fatal));
    for (const { path } of result.report.unchecked) isChecked.set(job + path, false);
  }
  return ({ marker, path }) => isChecked.get(marker.job + path) ?? completeJobs.has(marker.job);
}

/** The open comments of these jobs whose findings are gone. */
export function staleComments(results: readonly JobResult[], history: History, mentions: Mentions): PostedComment[] {
  const isCovered = coverageOf(results);
  const current = new Set(mentions.values());
  return history.comments.filter((comment) => !current.has(comment) && !comment.thread?.closedBy && isCovered(comment));
}
