import type { AffectedFile, CompareJob, JobResult } from "../../../protocol/messages";
import type { Finding, OldFindingCounts } from "../../../protocol/report";
import { groupBy } from "../../../shared/text";
import type { RunJobs } from "../types";
import type { Partner } from "./old-findings";
import type { OldConfig } from "./old-side";
import { countsOf, coveredErrors, oldFindingsOf, type Evidence, type Judge } from "./verdict";

/** A file with the same text on both sides. */
export interface UntouchedFile extends AffectedFile {
  bytes: Uint8Array;
}

export interface UntouchedComparison {
  file: UntouchedFile;
  /** That of the new side. */
  result: JobResult;
  newFindings: Finding[];
  tally: OldFindingCounts;
  /** Whether a rule crashed on the old side, so that all findings count as new. */
  oldSideFailed: boolean;
}

type OldSideOfFile = Evidence & { gone: Finding[]; failed: boolean };

function jobFor({ path, bytes, withoutTypes }: UntouchedFile, ruleIds: CompareJob["ruleIds"]): CompareJob {
  return {
    kind: "lint-to-compare",
    file: { path, bytes },
    ruleIds,
    withoutTypes: withoutTypes && !ruleIds?.includes(null),
    isUntouched: true,
  };
}

/** Lints the new side, and then the old side only where there are findings to explain. */
export async function compareUntouched(
  files: UntouchedFile[],
  judge: Judge,
  run: RunJobs,
): Promise<UntouchedComparison[]> {
  if (files.length === 0) return [];
  const { oldSide, suppressions, settings } = judge;
  await suppressions.refuseBroken(files.map(({ path }) => path));
  const results = await run(
    files.map((file) => jobFor(file, file.ruleIds)),
    "new",
  );
  const linted = files.map((file, index) => {
    const result = results[index];
    // Other rules may have run as well, for the variables that they mark as used.
    const isWanted = ({ ruleId, severity }: Finding) =>
      (ruleId === null || !file.ruleIds || file.ruleIds.includes(ruleId)) &&
      !(settings.warnings === "skip" && severity === 1);
    const findings = result.kind === "checked" ? result.findings.filter(isWanted) : [];
    if (result.kind === "checked" && result.parses) suppressions.noteUntouched(file.path, findings, file.ruleIds);
    return { file, result, findings, covered: coveredErrors(judge, file.path, findings) };
  });

  const explain = (
    config: OldConfig,
    isWanted: (finding: Finding, each: (typeof linted)[number], at: number) => boolean,
  ) =>
    lintOldSides(
      linted.map((each, at) => ({
        file: each.file,
        findings: each.findings.filter((finding) => isWanted(finding, each, at)),
      })),
      (jobs) => oldSide.lint(jobs, config, run),
    );
  const byOwnConfig = await explain("its own", (finding, { file, covered }) =>
    covered.has(finding) ? !oldSide.hasOwnConfig(file.path) : !oldSide.isLost(file.path, finding),
  );
  const byTodaysConfig = await explain(
    "today's",
    (finding, { covered }, at) => covered.has(finding) && !byOwnConfig[at].explained.has(finding),
  );

  const comparisons: UntouchedComparison[] = [];
  for (const [index, { file, result, findings }] of linted.entries()) {
    const [own, todays] = [byOwnConfig[index], byTodaysConfig[index]];
    const evidence = { byOwnConfig: own, byTodaysConfig: todays.explained.size > 0 ? todays : own };
    const old = oldFindingsOf(judge, { path: file.path, findings, ...evidence });
    const newFindings = findings.filter((finding) => !old.has(finding));
    const tally = await countsOf(judge, file.path, old, own.gone);
    comparisons.push({ file, result, newFindings, tally, oldSideFailed: own.failed && newFindings.length > 0 });
  }
  return comparisons;
}

async function lintOldSides(
  files: { file: UntouchedFile; findings: Finding[] }[],
  lint: (jobs: CompareJob[]) => Promise<JobResult[]>,
): Promise<(OldSideOfFile & { explained: Set<Finding> })[]> {
  const jobs = files.map(({ file, findings }) => jobFor(file, [...new Set(findings.map(({ ruleId }) => ruleId))]));
  const needed = jobs.filter(({ ruleIds }) => ruleIds!.length > 0);
  const results = new Map((await lint(needed)).map((result, at) => [needed[at], result]));
  return files.map(({ file: { path }, findings }, index) => {
    const result = results.get(jobs[index]);
    const found = result?.kind === "checked" ? result.findings : [];
    const siblings = found.filter(({ ruleId }) => jobs[index].ruleIds!.includes(ruleId));
    const unpaired = groupBy(siblings, identityOf);
    const partners = new Map<Finding, Partner>();
    for (const finding of findings) {
      const partner = unpaired.get(identityOf(finding))?.pop();
      if (partner) partners.set(finding, { finding: partner, path, siblings });
    }
    const hasOldSide = result?.kind === "checked";
    const gone = [...unpaired.values()].flat();
    return { partners, hasOldSide, gone, failed: result?.kind === "refused", explained: new Set(findings) };
  });
}

/**
 * The text is the same on both sides, so an old finding is in the same place. Its message may quote other line numbers,
 * and TypeScript lists the members of a union in the order in which it happened to meet them.
 */
function identityOf({ tool, ruleId, line, column, message }: Finding): string {
  const words = message.replace(/:\d+|\(\d+:\d+\)/g, "").match(/[\p{ID_Continue}$]+/gu) ?? [];
  return [tool, ruleId, line, column, ...words.sort()].join(" ");
}
