import type { AffectedFile, FileChange, JobSettings } from "../../../protocol/messages";
import type { Report } from "../../../protocol/report";
import { decodeSource } from "../../../shared/text";
import type { Change } from "../../git";
import type { Run } from "../lint-changed-files";
import type { Projects } from "../projects";
import { MAX_FILE_BYTES } from "../select-files";
import { withCauses } from "./blame";
import { compareSides, type UntouchedComparison, type UntouchedFile } from "./compare-sides";
import { forgetOldSides, type LintedFiles } from "./old-sides";
import { readChanges } from "./read-changes";

/** Adds to the report what a change causes in the files that it did not touch. */
export async function checkAffected(run: Run, changed: LintedFiles, report: Report): Promise<void> {
  const { change, projects, runner, settings, shard } = run;
  const changes = new Map((await readChanges(change)).map((each) => [each.path, each]));
  const affected = await askProjects(change, projects, [...changes.values()]);
  for (const reason of new Set(affected.flatMap(({ noOldSide }) => noOldSide?.reason ?? []))) {
    report.notices.push(
      `${reason}, so the old side cannot be rebuilt. Every finding that this can affect is reported.`,
    );
  }
  forgetOldSides(changed, affected);

  const untouched = affected.filter(({ path }) => !changes.has(path));
  projects.options.log(`${changes.size} changed files can affect ${untouched.length} others`);
  const own = untouched.filter((_, turn) => turn % shard.count === shard.index - 1);
  const files = await readUntouched(change, own, report);
  for (const comparison of await compareSides(files, runner.run, settings.warnings === "skip")) {
    addFile(report, comparison, settings, changes);
  }
}

/** Sorted by path. A change in one project can affect any other, so each is asked. */
async function askProjects(change: Change, projects: Projects, changes: FileChange[]): Promise<AffectedFile[]> {
  if (changes.length === 0) return [];
  const files = await change.listFiles();
  const byProject = projects.group(files.filter((file) => change.isSelected(file)));
  const answers = await projects.visit([...byProject.keys()], (project) => {
    const question = { files, changes, candidates: byProject.get(project)! };
    return projects.ask(project, { kind: "find-affected", question }, "new");
  });
  return answers.flat().sort((one, other) => (one.path < other.path ? -1 : 1));
}

async function readUntouched(change: Change, affected: AffectedFile[], report: Report): Promise<UntouchedFile[]> {
  if (affected.length === 0) return [];
  const entries = affected.map(({ path }) => ({ path, status: "added" as const }));
  const files = await change.read(entries, { oldSide: false, maxBytes: MAX_FILE_BYTES });
  return files.flatMap(({ path, bytes, unreadable, skipped }, index) => {
    if (unreadable) report.unchecked.push({ path, ...unreadable });
    if (skipped) report.notices.push(skipped);
    return bytes ? { ...affected[index], bytes } : [];
  });
}

function addFile(
  report: Report,
  comparison: UntouchedComparison,
  settings: JobSettings,
  changes: Map<string, FileChange>,
) {
  const { file, result, newFindings, oldFindingCount } = comparison;
  const { path, bytes } = file;
  if (result.kind === "refused")
    return void report.unchecked.push({ path, reason: result.reason, remedy: result.remedy });
  if (result.kind === "skipped") return void report.notices.push(`${path} was not checked: ${result.reason}.`);
  if (result.kind !== "checked") return;
  if (comparison.oldSideFailed) {
    report.notices.push(`The old side of ${path} cannot be linted, so its findings count as new.`);
  }
  const { text } = decodeSource(bytes);
  const shown = newFindings.filter(({ severity }) => severity === 2 || settings.warnings === "report");
  const findings = withCauses(shown, text, file.causes, changes);
  const hidden = newFindings.length - shown.length;
  if (hidden > 0) report.hiddenWarnings = (report.hiddenWarnings ?? 0) + hidden;
  report.files.push({ path, bytes, text, untouched: true, findings, suppressed: [], oldFindingCount });
  for (const { ruleId } of findings) if (ruleId && result.rules[ruleId]) report.rules[ruleId] = result.rules[ruleId];
}
