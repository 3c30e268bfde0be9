import { isDebug } from "@actions/core";
import { messageOf, UserError } from "../errors";
import { failureSummary, type JobResult } from "../github";
import { commitOf, findDestination } from "./destination";
import { readInputs } from "./inputs";
import { Log } from "./log";
import { appendSummary, publish, type Verdict } from "./publish";
import { loadReports } from "./saved-reports";
import { readWorkflow, type Workflow } from "./workflow";

/** How long the process is given to end by itself, in milliseconds. */
const TIME_TO_END = 1000;

async function findResults(workflow: Workflow): Promise<JobResult[]> {
  const { postReports, reportFile } = workflow.inputs;
  if (postReports.length === 0) return [await (require("./lint") as typeof import("./lint")).lintEvent(workflow)];
  if (reportFile) {
    throw new UserError("A step with `post-reports` lints nothing, so it has nothing to save in `report-file`.", {
      remedy: "Give `report-file` to the job that lints, and `post-reports` to the job that posts.",
    });
  }
  return loadReports(workflow, commitOf(workflow));
}

async function checkAndPublish(log: Log, crash: Promise<never>): Promise<Verdict> {
  const workflow = readWorkflow(readInputs(), log);
  const results = await Promise.race([findResults(workflow), crash]);
  return publish(workflow, results, await findDestination(workflow, results));
}

/** `process.exit` just after a `fetch` can abort Node on Windows before 24.20 (nodejs/node#56645). */
function endWith(exitCode: number): void {
  process.exitCode = exitCode;
  process.on("exit", () => (process.exitCode = exitCode));
  // Plugins can leave timers and watchers behind, which would keep the step running.
  setTimeout(() => process.exit(), TIME_TO_END).unref();
}

function reportFailure(log: Log, thrown: unknown): void {
  const isKnown = thrown instanceof UserError;
  const remedy = isKnown ? thrown.remedy : "This is a bug in hunklint or a plugin. The log has the stack trace.";
  if ((!isKnown || isDebug()) && thrown instanceof Error) log.write(`${thrown.stack}\n`);
  log.annotate("error", `${messageOf(thrown)}\n${remedy}`);
  appendSummary(failureSummary(messageOf(thrown), remedy));
}

/** Exits as the command does: 0, 1 for findings, or 2 if part of the job could not be done. */
export async function run(): Promise<void> {
  const log = new Log();

  // A config that exits, or awaits something that never comes, must not pass for a clean run.
  function failEarlyExit(): void {
    const remedy = "Look for `process.exit()`, or an `await` that never ends, in the config and its plugins.";
    reportFailure(log, new UserError("The process ended before the check was done.", { remedy }));
    void log.close();
    process.exitCode = 2;
  }
  process.on("exit", failEarlyExit);
  const crash = new Promise<never>((_, reject) => process.on("uncaughtException", reject));

  const verdict = await Promise.race([checkAndPublish(log, crash), crash]).catch((error) => reportFailure(log, error));
  process.off("exit", failEarlyExit);
  await log.close(verdict?.annotations);
  endWith(log.hasErrors ? 2 : Number(verdict?.fails));
}
