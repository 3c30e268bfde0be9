import {
  changedRuns,
  MovedCodeFinder,
  pairFindings,
  pairMoves,
  type Findings,
  type Pairing,
} from "../../../lint/pairing";
import type { CompareJob, Job, JobResult, RuleId } from "../../../protocol/messages";
import type { Finding } from "../../../protocol/report";
import { decodeSource } from "../../../shared/text";
import type { SelectedFile } from "../select-files";
import type { RunJobs } from "../types";

/** A changed file. One that this run does not report on has no `findings`. */
export interface ComparedFile {
  file: SelectedFile;
  findings?: Finding[];
}

interface FileComparison extends ComparedFile {
  /** The rules that the old side was linted for. */
  ruleIds: Set<RuleId>;
  unpaired: Pairing;
}

export interface OldFindings {
  /** The findings that the change did not cause. */
  old: Set<Finding>;
  notices: string[];
}

const textOf = (bytes: Uint8Array | undefined) => (bytes ? decodeSource(bytes).text : "");

/** Lints the old side where there are findings to explain, and pairs the two sides' findings one to one. */
export async function findOldFindings(changed: readonly ComparedFile[], run: RunJobs): Promise<OldFindings> {
  const files = changed.map((compared): FileComparison => {
    const ruleIds = new Set(compared.findings?.map(({ ruleId }) => ruleId));
    return { ...compared, ruleIds, unpaired: { pairs: [], before: [], after: [] } };
  });
  const needsOldSide = ({ ruleIds }: FileComparison) => ruleIds.size > 0;
  const notices = await compareWithParents(files.filter(needsOldSide), run);
  await addSourcesOfMoves(files, run);

  const { after } = pairMoves(files.map(({ unpaired }) => unpaired));
  const old = new Set(files.flatMap(({ findings }) => findings ?? []));
  for (const { finding } of after) old.delete(finding);
  return { old, notices };
}

/** In a merge, a finding is new only if no parent had it. */
async function compareWithParents(files: FileComparison[], run: RunJobs): Promise<string[]> {
  const jobs = files.map(({ file, ruleIds }) =>
    [file.oldBytes, ...(file.otherParentsBytes ?? [])].map((bytes) => bytes && oldSideJob(file, bytes, ruleIds)),
  );
  const oldSides = await lintToCompare(jobs.flat(), "old", run);
  const notices: string[] = [];
  files.forEach((comparison, index) => {
    const { file, findings = [] } = comparison;
    const newSide = { text: textOf(file.bytes), findings };
    const [first, ...others] = jobs[index].map((job) => pairFindings(oldSides.findingsOf(job), newSide));
    const newToOthers = others.map(({ after }) => new Set(after.map(({ finding }) => finding)));
    const after = first.after.filter(({ finding }) => newToOthers.every((unpaired) => unpaired.has(finding)));
    comparison.unpaired = { ...first, after };

    const hasNoOldSide = file.status !== "added" && !file.oldBytes;
    if (after.length > 0 && (hasNoOldSide || oldSides.failed(jobs[index][0]))) {
      const why = hasNoOldSide ? "was ignored or too large" : "does not parse or cannot be linted";
      notices.push(`The old side of ${file.path} ${why}, so its findings count as new.`);
    }
  });
  return notices;
}

/** Lints for further rules the files that the code of unexplained findings seems to have left, or to have gone to. */
async function addSourcesOfMoves(files: FileComparison[], run: RunJobs): Promise<void> {
  const unexplained = files.flatMap(({ unpaired }) => unpaired.after).filter((site) => site.mayHaveMoved);
  if (files.length < 2 || unexplained.length === 0) return;
  const finder = new MovedCodeFinder(unexplained);
  const sources = files.flatMap((comparison) => {
    const { file, findings, ruleIds: done } = comparison;
    const oldText = textOf(file.oldBytes);
    const removed = file.bytes ? changedRuns(oldText, file.hunks, "old") : [oldText];
    // Extracted code leaves its name behind. And code that went to two shards moved once, so both must agree on where.
    const added = changedRuns(textOf(file.bytes), file.hunks, "new");
    const ruleIds = [...finder.rulesFor([...removed, ...added])].filter((ruleId) => !done.has(ruleId));
    if (ruleIds.length === 0) return [];
    const before = file.oldBytes && oldSideJob(file, file.oldBytes, ruleIds);
    const after: CompareJob | undefined =
      findings || !file.bytes
        ? undefined
        : { kind: "lint-to-compare", file: { path: file.path, bytes: file.bytes }, ruleIds };
    return { comparison, before, after };
  });

  const [oldJobs, newJobs] = [sources.map(({ before }) => before), sources.map(({ after }) => after)];
  const [oldSides, newSides] = [await lintToCompare(oldJobs, "old", run), await lintToCompare(newJobs, "new", run)];
  for (const { comparison, before, after } of sources) {
    const { file, unpaired } = comparison;
    const newSide = { text: textOf(file.bytes), findings: newSides.findingsOf(after).findings };
    const more = pairFindings(oldSides.findingsOf(before), newSide);
    comparison.unpaired = {
      pairs: [],
      before: unpaired.before.concat(more.before),
      after: unpaired.after.concat(more.after),
    };
  }
}

/** The old text gets the new side's config, under its old name. */
function oldSideJob(file: SelectedFile, bytes: Uint8Array, ruleIds: Iterable<RuleId>): CompareJob {
  const text = { path: file.path, bytes, lintsAsCrlf: file.forJobs?.lintsAsCrlf };
  return { kind: "lint-to-compare", file: text, pathThen: file.oldPath, ruleIds: [...ruleIds] };
}

async function lintToCompare(wanted: (CompareJob | undefined)[], side: "old" | "new", run: RunJobs) {
  const jobs = wanted.filter((job) => job !== undefined);
  const results = new Map((await run(jobs, side)).map((result, index): [Job, JobResult] => [jobs[index], result]));
  const findingsIn = (job: CompareJob | undefined) => {
    const result = job && results.get(job);
    return result?.kind === "checked" && result.parses ? result.findings : undefined;
  };
  return {
    failed: (job: CompareJob | undefined) => job !== undefined && !findingsIn(job),
    findingsOf: (job: CompareJob | undefined): Findings => ({
      text: textOf(job?.file.bytes),
      findings: findingsIn(job)?.filter(({ ruleId }) => job!.ruleIds!.includes(ruleId)) ?? [],
    }),
  };
}
