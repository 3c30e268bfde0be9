// What CI services say about a job, in their environment variables. docs/ci.md links to each service's own list.
import { readFileSync } from "node:fs";

/** The branch that a pull request or a merge request is to go into. */
export interface TargetBranch {
  branch: string;
  /** The variable that names it. */
  variable: string;
  /** A commit of that branch. A clone often has it without having the branch. */
  commit?: string;
}

/** For each service, the variable with the branch, and then those with a commit. */
const TARGET_VARIABLES = [
  ["GITHUB_BASE_REF"],
  // GitLab sets the first commit only where it tests the merged result.
  ["CI_MERGE_REQUEST_TARGET_BRANCH_NAME", "CI_MERGE_REQUEST_TARGET_BRANCH_SHA", "CI_MERGE_REQUEST_DIFF_BASE_SHA"],
  ["CHANGE_TARGET"],
  ["BITBUCKET_PR_DESTINATION_BRANCH", "BITBUCKET_PR_DESTINATION_COMMIT"],
  ["SYSTEM_PULLREQUEST_TARGETBRANCH"],
];

/** Jenkins before 2.289 and Azure Pipelines do not set `CI`. */
const SIGNS_OF_CI = ["CI", "GITHUB_ACTIONS", "GITLAB_CI", "JENKINS_URL", "BITBUCKET_BUILD_NUMBER", "TF_BUILD"];

export function isCi(env: NodeJS.ProcessEnv): boolean {
  return SIGNS_OF_CI.some((name) => !/^(false|0|)$/i.test(env[name] ?? ""));
}

export function targetOf(env: NodeJS.ProcessEnv): TargetBranch | undefined {
  for (const [variable, ...commitVariables] of TARGET_VARIABLES) {
    const branch = env[variable]?.replace(/^refs\/heads\//, "");
    const commit = commitVariables.map((name) => env[name]).find((id) => /^[\da-f]{7,64}$/.test(id ?? ""));
    if (branch) return { branch, variable, commit };
  }
  return undefined;
}

/** The name of the repository's default branch, which GitLab and GitHub give. */
export function defaultBranchOf({ CI_DEFAULT_BRANCH, GITHUB_EVENT_PATH }: NodeJS.ProcessEnv): string | undefined {
  if (CI_DEFAULT_BRANCH || !GITHUB_EVENT_PATH) return CI_DEFAULT_BRANCH || undefined;
  try {
    return JSON.parse(readFileSync(GITHUB_EVENT_PATH, "utf8")).repository.default_branch;
  } catch {
    // The file is not mounted in this container, or the event names no repository.
    return undefined;
  }
}
