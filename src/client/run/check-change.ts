import type { CopyJob, JobResult } from "../../protocol/messages";
import { oldFindingCountsOf, SCOPES, type Report } from "../../protocol/report";
import { decodeSource } from "../../shared/text";
import { AffectedCheck } from "./affected";
import { keepIntroduced, OldSide } from "./introduced";
import { JobRunner } from "./job-runner";
import { lintChangedFiles, type Run } from "./lint-changed-files";
import type { SelectedFile } from "./select-files";
import { withSilenced } from "./silenced";
import { Suppressions, withStaleCounts } from "./suppressions";

export interface CheckedChange {
  report: Report;
  /** The paths that a config covers, but that were passed over with a notice. */
  skipped: string[];
  /** The staged files that were checked in their working form, because a task runner will stage that. */
  toBeStaged: string[];
  /** For fixes of staged texts that were moved to the working files, whether each is right there too. */
  checkWorkingFiles(copies: Pick<CopyJob, "file" | "groups">[]): Promise<boolean[][]>;
}

/** Lints the files of a change that the configs cover. It writes nothing. */
export async function checkChange(request: Omit<Run, "runner">): Promise<CheckedChange> {
  const { change, projects } = request;
  const meaning = SCOPES[request.settings.scope];
  projects.change = change;
  const suppressions = await Suppressions.open(request);
  const settings = { ...request.settings, allowedErrors: suppressions.ofChangedFiles() };
  const runner = new JobRunner(projects, settings);
  const run: Run = { ...request, settings, runner };
  const judge = { oldSide: new OldSide(run), suppressions, settings };
  const affected = meaning.files === "affected" ? await AffectedCheck.start(run, judge) : undefined;

  let linted = await lintChangedFiles(run, affected?.checkProject);
  const { own } = linted;
  await suppressions.refuseBroken(own.flatMap(({ path, isLinted }) => (isLinted ? path : [])));
  await affected?.checkWithTools();
  if (meaning.findings === "new" && own.length > 0) linted = await keepIntroduced(run, judge, linted);
  if (settings.reportSilenced) linted = { ...linted, results: await withSilenced(run, linted) };

  const report: Report = {
    root: change.root,
    cwd: projects.options.config.runFolder,
    scope: settings.scope,
    ...(change.base && { base: change.base }),
    ...(change.newSide.kind === "commit" && { head: change.newSide.id }),
    ...(change.baseName && { baseName: change.baseName }),
    files: [],
    unchecked: [],
    rules: {},
    notices: [...new Set([...change.notices, ...linted.notices])],
  };

  await affected?.finish(report);
  report.notices.push(...judge.oldSide.notices, ...(runner.tools?.notices ?? []));
  if (runner.tools) report.tools = settings.tools;

  const outcome: CheckedChange = {
    report,
    skipped: [],
    toBeStaged: own.filter(({ workingFile }) => workingFile === "to-be-staged").map(({ path }) => path),
    async checkWorkingFiles(copies) {
      const convertedPaths = new Set(own.flatMap(({ path, forJobs }) => (forJobs?.lintsAsCrlf ? path : [])));
      const jobs = copies.map(({ file, groups }): CopyJob => ({
        kind: "check-working-file",
        file: { ...file, lintsAsCrlf: convertedPaths.has(file.path) },
        groups,
      }));
      // The staged fixes stand even if a rule crashes on a half-written working file.
      const answers = await runner.run(jobs, "new").catch(() => []);
      return jobs.map((_job, at) => answers.at(at)).map((answer) => (answer?.kind === "fitting" ? answer.fitting : []));
    },
  };
  for (const file of own) addFile(outcome, file, linted.results.get(file.path));
  if (meaning.files !== "all") Object.assign(report, await withStaleCounts(report, run, suppressions, linted));
  report.files.sort((one, other) => (one.path < other.path ? -1 : 1));
  if (settings.timing && own.length > 0) report.timing = runner.timing;
  return outcome;
}

function addFile({ report, skipped }: CheckedChange, file: SelectedFile, result: JobResult | undefined): void {
  const { path, bytes, hunks, unreadable } = file;
  const skipNotice = result?.kind === "skipped" ? `${path} was not checked: ${result.reason}.` : file.skipped;
  if (skipNotice) {
    skipped.push(path);
    report.notices.push(skipNotice);
  }
  const refusal = result?.kind === "refused" ? result : unreadable;
  if (refusal) report.unchecked.push({ path, reason: refusal.reason, remedy: refusal.remedy });
  if (result?.kind !== "checked" || !bytes) return;

  const { findings, suppressed, fix, deprecatedRules, notices = [], hiddenWarnings, rules } = result;
  const found = {
    findings,
    suppressed,
    ...(fix && { fix }),
    ...(deprecatedRules && { deprecatedRules }),
    ...oldFindingCountsOf(result),
  };
  const { text } = decodeSource(bytes);
  report.files.push({ path, bytes, text, ...(SCOPES[report.scope].files !== "all" && { hunks }), ...found });
  report.notices.push(...notices);
  Object.assign(report.rules, rules);
  if (hiddenWarnings > 0) report.hiddenWarnings = (report.hiddenWarnings ?? 0) + hiddenWarnings;
}
