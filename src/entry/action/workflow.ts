import { context, getOctokit } from "@actions/github";
import { Connection } from "../../output/github";
import { UserError } from "../../shared/errors";
import type { Inputs } from "./inputs";
import type { Log } from "./log";

/** It is `null` once a fork is deleted. */
type PayloadRepository = { full_name?: string; owner?: { login: string }; default_branch?: string } | null;

/** The parts of GitHub's event payloads that we read. */
export interface Payload {
  repository?: PayloadRepository;
  pull_request?: {
    number: number;
    base: { sha: string; ref: string };
    head: { sha: string; repo?: PayloadRepository };
  };
  merge_group?: { base_sha: string; head_sha: string };
  workflow_run?: { event?: string; head_sha: string; head_branch: string; head_repository?: PayloadRepository };
  before?: string;
  forced?: boolean;
  deleted?: boolean;
}

/** The run that this step is part of. */
export interface Workflow {
  inputs: Inputs;
  log: Log;
  event: string;
  payload: Payload;
  /** `GITHUB_SHA` and `GITHUB_REF`. On a pull request they name the test merge, not the head. */
  sha: string;
  ref: string;
  /** `owner/name`. */
  repository: string;
  workspace: string;
  serverUrl: string;
  runUrl?: string;
  /** Whether someone started this run again, perhaps long after its commit was the newest. */
  isRerun: boolean;
  /** Absent without a token. */
  connection?: Connection;
}

export function readWorkflow(inputs: Inputs, log: Log): Workflow {
  const {
    GITHUB_REPOSITORY: repository,
    GITHUB_WORKSPACE: workspace = process.cwd(),
    GITHUB_GRAPHQL_URL,
  } = process.env;
  const { eventName: event, sha, ref = "", serverUrl, apiUrl, runId } = context;
  if (!event || !sha || !repository) {
    throw new UserError("This is not a workflow run: GITHUB_EVENT_NAME, GITHUB_SHA or GITHUB_REPOSITORY is not set.", {
      remedy: "Outside GitHub Actions, use the `hunklint` command.",
    });
  }
  const payload = context.payload as Payload;
  const runUrl = runId ? `${serverUrl}/${repository}/actions/runs/${runId}` : undefined;
  // `context.graphqlUrl` defaults to github.com, which must not get the token of another server.
  const options = { ...context.repo, graphqlUrl: GITHUB_GRAPHQL_URL, log: (line: string) => log.info(line) };
  const connection = inputs.token ? new Connection(getOctokit(inputs.token, { baseUrl: apiUrl }), options) : undefined;
  return {
    inputs,
    log,
    event,
    payload,
    sha,
    ref,
    repository,
    workspace,
    serverUrl,
    runUrl,
    isRerun: context.runAttempt > 1,
    connection,
  };
}
