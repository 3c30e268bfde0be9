import { isDebug } from "@actions/core";
import { failureSummary, type ActionResult } from "../../output/github";
import { messageOf, UserError } from "../../shared/errors";
import { commitOf, findDestination } from "./destination";
import { readInputs } from "./inputs";
import { lintEvent } from "./lint";
import { Log } from "./log";
import { publish, type Verdict } from "./publish";
import { loadReports } from "./saved-reports";
import { readWorkflow, type Workflow } from "./workflow";

/** How long the process is given to end by itself, in milliseconds. */
const TIME_TO_END = 2000;

async function findResults(workflow: Workflow): Promise<ActionResult[]> {
  const { postReports, reportFile } = workflow.inputs;
  if (postReports.length === 0) return [await lintEvent(workflow)];
  if (reportFile) {
    throw new UserError("A step with `post-reports` lints nothing, so it has nothing to save in `report-file`.", {
      remedy: "Give `report-file` to the job that lints, and `post-reports` to the job that posts.",
    });
  }
  return loadReports(workflow, commitOf(workflow));
}

async function checkAndPublish(log: Log): Promise<Verdict> {
  const workflow = readWorkflow(readInputs(), log);
  const results = await findResults(workflow);
  return publish(workflow, results, await findDestination(workflow, results));
}

async function reportFailure(log: Log, thrown: unknown): Promise<undefined> {
  const isKnown = thrown instanceof UserError;
  const remedy = isKnown ? thrown.remedy : "This is a bug in hunklint or a plugin. The log has the stack trace.";
  if ((!isKnown || isDebug()) && thrown instanceof Error) log.write(`${thrown.stack}`);
  log.annotate("error", `${messageOf(thrown)}\n${remedy}`);
  await log.summarize(failureSummary(messageOf(thrown), remedy));
}

/** Exits as the command does: 0, 1 for findings, or 2 if part of the job could not be done. `core.setFailed` has only 1. */
export async function run(): Promise<void> {
  // A process that ends before the verdict must not pass for a clean run.
  process.exitCode = 2;
  const log = new Log();
  const crash = new Promise<never>((_, reject) => process.on("uncaughtException", reject));
  const verdict = await Promise.race([checkAndPublish(log), crash]).catch((error) => reportFailure(log, error));
  await log.close(verdict?.annotations);
  process.exitCode = log.hasErrors ? 2 : Number(verdict?.fails);

  // `process.exit` just after a `fetch` can abort Node on Windows before 24.20 (nodejs/node#56645). So it is called
  // only if something, such as a server that a plugin started, keeps the step from ending by itself.
  setTimeout(() => process.exit(), TIME_TO_END).unref();
}
