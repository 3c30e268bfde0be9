// Pairs today's findings with what earlier runs said. A finding left over is news, and a comment left over is stale.
import { appendTo } from "../../../shared/text";
import { ownedJobKeys, type ActionResult } from "../job";
import { commentFor, haveSameSuggestions, type ReviewComment } from "./comment";
import { isComment, type History, type Mention, type Mentions, type PostedComment } from "./history";
import type { Remark } from "./remark";

/** Tells whether a comment is what we would post for a remark now, apart from its wording. */
function upToDateTest(head: string | undefined): (comment: PostedComment, remark: Remark) => boolean {
  const wanted = new Map<Remark, ReviewComment>();
  return ({ marker, commit, line, startLine, body, isOutdated }, remark) => {
    if (isOutdated || !remark.anchor) return false;
    if (!marker.findings.every((key) => remark.findings.some((finding) => finding.key === key))) return false;
    // Earlier releases gave each finding of a line its own comment. One with no suggestion competes with nothing.
    const isBesideFix = marker.findings.every((key) => remark.unrepaired?.some((finding) => finding.key === key));
    const isOnItsLines = line === undefined || (remark.anchor.start <= line && line <= remark.anchor.end);
    if (isBesideFix && isOnItsLines && haveSameSuggestions(body, "")) return true;
    if (!wanted.has(remark)) wanted.set(remark, commentFor(remark, {}));
    const fresh = wanted.get(remark)!;
    const isOnOtherLines =
      commit === head && line !== undefined && (line !== fresh.line || startLine !== fresh.start_line);
    return !isOnOtherLines && haveSameSuggestions(body, fresh.body);
  };
}

/** Equal lines give equal keys, so the pairing is one to one, and the surest pairs are made first. */
export function findMentions(results: readonly ActionResult[], remarks: readonly Remark[], history: History): Mentions {
  const unpaired = new Map<string, Mention[]>();
  // We close a thread when its finding is repaired, so a finding that is back is news again.
  for (const comment of history.comments.filter(({ thread }) => thread?.closedBy !== "us")) {
    for (const key of comment.marker.findings) appendTo(unpaired, key, comment);
  }
  for (const row of history.listed) appendTo(unpaired, row.review.marker.findings[row.index], row);

  const mentions: Mentions = new Map();
  function pair(fits: (mention: Mention, remark: Remark) => boolean): void {
    for (const remark of remarks) {
      for (const finding of remark.findings.filter((candidate) => !mentions.has(candidate))) {
        const waiting = unpaired.get(finding.key) ?? [];
        const index = waiting.findIndex((mention) => fits(mention, remark));
        if (index !== -1) mentions.set(finding, waiting.splice(index, 1)[0]);
      }
    }
  }
  const pairComments = (fits: (comment: PostedComment, remark: Remark) => boolean) =>
    pair((mention, remark) => isComment(mention) && fits(mention, remark));

  const ownJobs = new Set(results.flatMap(ownedJobKeys));
  const isUpToDate = upToDateTest(results[0].report.head);
  const isOwnAndOpen = ({ marker, thread }: PostedComment) => ownJobs.has(marker.job) && !thread?.closedBy;
  const isOnSameLine = ({ line }: PostedComment, { anchor }: Remark) => line === anchor?.end;
  const isOurCurrent = (comment: PostedComment, remark: Remark) => isOwnAndOpen(comment) && isUpToDate(comment, remark);
  const isWhole = ({ marker }: PostedComment, { findings }: Remark) => marker.findings.length === findings.length;
  const isResolved = ({ thread }: PostedComment) => thread?.closedBy !== undefined;
  const isUsableFromOtherJob = ({ marker, isOutdated }: PostedComment) => !ownJobs.has(marker.job) && !isOutdated;

  pairComments((comment, remark) => isOnSameLine(comment, remark) && isResolved(comment));
  // A comment that was replaced for lacking a finding must not outlive its replacement.
  pairComments(
    (comment, remark) => isOnSameLine(comment, remark) && isWhole(comment, remark) && isOurCurrent(comment, remark),
  );
  pairComments((comment, remark) => isOnSameLine(comment, remark) && isOurCurrent(comment, remark));
  pairComments((comment, remark) => isOnSameLine(comment, remark) && isUsableFromOtherJob(comment));
  pairComments(isOurCurrent);
  pairComments((comment) => isResolved(comment) || isUsableFromOtherJob(comment));
  // While we cannot tell whether a person resolved it, a comment that is still on the diff is left as it is.
  pairComments(({ mayBeResolved, isOutdated }) => mayBeResolved && !isOutdated);

  // GitHub commits only one suggestion a line, so a comment that lacks a finding of its remark is replaced whole.
  for (const { findings } of remarks.filter((remark) => !remark.findings.every((finding) => mentions.has(finding)))) {
    for (const finding of findings) {
      const mention = mentions.get(finding);
      if (isComment(mention) && isOwnAndOpen(mention) && !mention.mayBeResolved) mentions.delete(finding);
    }
  }
  pair((mention) => !isComment(mention));
  return mentions;
}
