import { missingShards, uploadSarif, type JobResult } from "../github";
import type { Destination } from "./destination";
import { DEFAULT_CATEGORY } from "./inputs";
import type { Workflow } from "./workflow";

/** An upload replaces the last one of its category, and on a branch it closes every alert that it lacks. */
function objectionTo(results: readonly JobResult[], destination: Destination, category: string): string | undefined {
  if (results.some(({ report }) => report.head !== destination.commit)) {
    return "the checkout is not at the commit that this run is for.";
  }
  if (results.some((result) => missingShards(result, results).length > 0)) {
    return "some shards would replace the results of the others. Upload from the job that has `post-reports`.";
  }
  if (destination.pullNumber !== undefined) return undefined;

  const danger = "a partial scan of a branch would close its other alerts.";
  if (results.some(({ report }) => report.scope !== "all")) return `${danger} Set \`scope: all\` for this event.`;
  if (results.some(({ report }) => report.unchecked.length > 0)) return `${danger} Some files could not be checked.`;
  if (category === DEFAULT_CATEGORY && results.every(({ directory }) => directory !== ".")) {
    return `${danger} Give this folder a \`sarif-category\` of its own.`;
  }
  return undefined;
}

/** Uploads to code scanning where that does no harm, and says what became of it. */
export async function upload(
  { inputs, connection, log }: Workflow,
  results: readonly JobResult[],
  { sarif, destination }: { sarif: string; destination: Destination },
): Promise<void> {
  const { ref, commit } = destination;
  const skipped = "The SARIF file was not uploaded:";
  if (!ref) return log.note(`${skipped} this run has no lasting branch or pull request to file it under.`);
  if (!connection) return log.annotate("warning", `${skipped} \`github-token\` is empty.`);
  const objection = objectionTo(results, destination, inputs.sarifCategory);
  if (objection) return log.annotate("warning", `${skipped} ${objection}`);

  const outcome = await uploadSarif(connection, { sarif, ref, commit });
  switch (outcome.kind) {
    case "processed":
      return log.info(`Code scanning accepted the SARIF file for ${ref}.`);
    case "unconfirmed":
      return log.annotate("warning", "The SARIF file was uploaded, but code scanning has not said that it accepts it.");
    case "not-enabled":
      return log.annotate("warning", `${skipped} code scanning is off here. GitHub said: ${outcome.reason}`);
    case "not-permitted": {
      const need = "it takes `security-events: write`, which a fork's pull request never has.";
      return log.annotate("warning", `${skipped} ${need} GitHub said: ${outcome.reason}`);
    }
    case "failed":
      return log.annotate("error", `Code scanning did not accept the SARIF file: ${outcome.reason}`);
  }
}
