import {
  missingShards,
  newestCommit,
  optional,
  tipOfBranch,
  uploadSarif,
  type Connection,
  type ActionResult,
} from "../../output/github";
import { SCOPES } from "../../protocol/report";
import type { Destination } from "./destination";
import { DEFAULT_CATEGORY } from "./inputs";
import type { Workflow } from "./workflow";

/** Unless the workflow names a category, each folder has its own, so that two jobs do not replace each other's results. */
export function categoryOf({ inputs }: Workflow, results: readonly ActionResult[]): string {
  const [directory, ...others] = new Set(results.map((result) => result.directory));
  const isOneSubfolder = directory !== "." && others.length === 0;
  return inputs.sarifCategory === DEFAULT_CATEGORY && isOneSubfolder
    ? `${DEFAULT_CATEGORY}/${directory}`
    : inputs.sarifCategory;
}

/** Why the upload might replace the results of a newer commit, if it might. */
async function riskToNewerResults(connection: Connection, { pullNumber, ref, commit }: Destination, isRerun: boolean) {
  let newest: string | undefined;
  if (pullNumber !== undefined) newest = await optional(newestCommit(connection, pullNumber));
  // On a busy branch most first runs end after the next push, and are still its newest results.
  else if (isRerun && ref?.startsWith("refs/heads/")) newest = await tipOfBranch(connection, ref);
  else return undefined;

  if (newest === undefined) {
    return isRerun ? `GitHub did not say whether ${ref} has a newer commit. Run the job again later.` : undefined;
  }
  return newest === commit ? undefined : `${ref} has a newer commit, whose results it would replace.`;
}

/** An upload replaces the last one of its category, and on a branch it closes every alert that it lacks. */
function objectionTo(results: readonly ActionResult[], destination: Destination, category: string): string | undefined {
  if (results.some(({ report }) => report.head !== destination.commit)) {
    return "the checkout is not at the commit that this run is for.";
  }
  if (results.some((result) => missingShards(result, results).length > 0)) {
    return "some shards would replace the results of the others. Upload from the job that has `post-reports`.";
  }
  if (destination.pullNumber !== undefined) return undefined;

  const danger = "a partial scan of a branch would close its other alerts.";
  if (results.some(({ report }) => SCOPES[report.scope].files !== "all"))
    return `${danger} Set \`scope: all\` for this event.`;
  if (results.some(({ report }) => report.unchecked.length > 0)) return `${danger} Some files could not be checked.`;
  if (category === DEFAULT_CATEGORY && results.every(({ directory }) => directory !== ".")) {
    return `${danger} Give these folders a \`sarif-category\` of their own.`;
  }
  return undefined;
}

/** Uploads to code scanning where that does no harm, and says what became of it. */
export async function upload(
  workflow: Workflow,
  results: readonly ActionResult[],
  { sarif, destination }: { sarif: string; destination: Destination },
): Promise<void> {
  const { connection, log, isRerun } = workflow;
  const { ref, commit } = destination;
  const skipped = "The SARIF file was not uploaded:";
  if (!ref) return log.note(`${skipped} this run has no lasting branch or pull request to file it under.`);
  if (!connection) return log.annotate("warning", `${skipped} \`github-token\` is empty.`);
  const objection = objectionTo(results, destination, categoryOf(workflow, results));
  if (objection) return log.annotate("warning", `${skipped} ${objection}`);
  const risk = await riskToNewerResults(connection, destination, isRerun);
  if (risk) return log.note(`${skipped} ${risk}`);

  const outcome = await uploadSarif(connection, { sarif, ref, commit });
  switch (outcome.kind) {
    case "processed":
      return log.info(`Code scanning accepted the SARIF file for ${ref}.`);
    case "unconfirmed":
      return log.annotate("warning", "The SARIF file was uploaded, but code scanning has not said that it accepts it.");
    case "refused": {
      const needs =
        "An upload needs code scanning turned on, and `security-events: write`, which a fork's pull request never has.";
      return log.annotate("warning", `${skipped} GitHub refused it, and said "${outcome.reason}". ${needs}`);
    }
    case "rate-limited": {
      const cause = "GitHub's rate limit was reached. Run the job again later.";
      return log.annotate("warning", `${skipped} ${cause} GitHub said: ${outcome.reason}`);
    }
    case "failed":
      return log.annotate("error", `Code scanning did not accept the SARIF file: ${outcome.reason}`);
  }
}
