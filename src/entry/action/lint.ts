import path from "node:path";
import { isDebug } from "@actions/core";
import { lintChange } from "../../client/pipeline";
import { startTools } from "../../host/tools";
import { directoryOf, type ActionResult } from "../../output/github";
import { UserError } from "../../shared/errors";
import { type Clone, withClone } from "./clone";
import { findChange } from "./find-change";
import type { Log } from "./log";
import type { Workflow } from "./workflow";

const SECONDS_BETWEEN_PROGRESS_LINES = 15;

/** Lints the commit that the event is about, as git has it, with the config of the checkout. */
export async function lintEvent(workflow: Workflow): Promise<ActionResult> {
  refuseForkWithWriteToken(workflow);
  return withClone(workflow, (clone) => lintClone(workflow, clone));
}

async function lintClone(workflow: Workflow, clone: Clone): Promise<ActionResult> {
  const { inputs, log } = workflow;
  const { scope, prettier, tools, ratchet, reportSilenced, config, shard } = inputs;
  const { cwd } = clone.context;
  const { base, baseName, otherParents, head } = await findChange(workflow, clone);

  const report = await lintChange({
    cwd,
    base,
    head,
    exactBase: { name: baseName, otherParents },
    git: clone.context,
    scope: base ? scope : "all",
    prettier,
    tools,
    startTools: (setup) => startTools(setup),
    // With no base, nothing is old and no comment is new.
    ...(base && { ratchet, reportSilenced }),
    config,
    shard,
    onProgress: progressLogger(log),
    debug: isDebug() ? (line) => log.info(line) : undefined,
  });
  const [index, count] = shard?.split("/").map(Number) ?? [];
  return {
    directory: directoryOf(report),
    config: config && path.relative(cwd, path.resolve(cwd, config)).replaceAll(path.sep, "/"),
    shard: shard ? { index, count } : undefined,
    prettier,
    pullNumber: workflow.payload.pull_request?.number,
    report,
  };
}

function progressLogger(log: Log): (done: number, total: number) => void {
  let lastLineAt = Date.now();
  return (done, total) => {
    if (Date.now() - lastLineAt < SECONDS_BETWEEN_PROGRESS_LINES * 1000) return;
    lastLineAt = Date.now();
    log.info(`Checked ${done} of ${total} files.`);
  };
}

/** Even with our own config checked out, a directive comment in the fork's text can make a rule load code. */
function refuseForkWithWriteToken({ event, payload, repository }: Workflow): void {
  if (event !== "pull_request_target" && event !== "workflow_run") return;
  const source = payload.pull_request?.head.repo ?? payload.workflow_run?.head_repository;
  if (source?.full_name?.toLowerCase() === repository.toLowerCase()) return;
  throw new UserError(
    `hunklint refuses to load a fork's config under \`${event}\`: configs, plugins and rules are code, ` +
      "and would run with this job's write token and secrets.",
    { remedy: "Lint under `pull_request` with `report-file`, and post from `workflow_run` with `post-reports`." },
  );
}
