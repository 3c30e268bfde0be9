export { annotation, ANNOTATIONS_PER_LEVEL, annotationsWithin, type Annotation } from "./annotations";
export { uploadSarif } from "./client/code-scanning";
export { Connection, isRefusal, optional } from "./client/connection";
export { postReview } from "./client/post-review";
export {
  mergeBaseOnGitHub,
  newestCommit,
  pullRequestsFrom,
  tipOfBranch,
  type PullRequest,
} from "./client/pull-requests";
export { combinedReport, directoryOf, jobKey, missingShards, type ActionResult } from "./job";
export type { Links } from "./review/body";
export { DEFAULT_MAX_COMMENTS } from "./review/plan";
export { reviewRequest } from "./review/request";
export { parseReport, serializeReport } from "./saved-report";
export { failureSummary, jobSummary } from "./summary";
export { messageWithCause } from "./wording";
