import { isValidScript } from "../../engine";
import type { Finding } from "../../report";
import { decodeSource } from "../../text";
import type { SelectedFile } from "../select-files";
import type { Job, JobResult, RunJobs } from "../types";
import { changedRuns, MovedCodeFinder } from "./moved-code";
import { narrowToChange, type Narrowed } from "./near-change";
import { pairFindings, pairMoves, type Findings, type Unpaired } from "./pairing";

type RuleId = string | null;

/** A changed file. One that this run does not report on has no `findings`. */
export interface Suspect {
  file: SelectedFile;
  findings?: Finding[];
  /** The indexes of those that the change cannot have caused. */
  settled?: number[];
}

interface Comparison extends Suspect {
  narrowed?: Narrowed;
  /** The rules that the old side was linted for. */
  ruleIds: Set<RuleId>;
  unpaired: Unpaired;
}

export interface Inheritance {
  /** The findings that the change did not cause. */
  inherited: Set<Finding>;
  notices: string[];
}

const textOf = (bytes: Uint8Array | undefined) => (bytes ? decodeSource(bytes).text : "");

/** Lints the old side where there are findings to explain, and pairs the two sides' findings one to one. */
export async function findInherited(suspects: readonly Suspect[], run: RunJobs): Promise<Inheritance> {
  const files = suspects.map((suspect): Comparison => {
    const narrowed = narrow(suspect);
    const ruleIds = new Set((narrowed ?? suspect).findings?.map(({ ruleId }) => ruleId));
    return { ...suspect, narrowed, ruleIds, unpaired: { before: [], after: [] } };
  });
  // With nothing to explain, all that is left to learn is whether the old side parses.
  const needsOldSide = ({ file, findings = [], ruleIds }: Comparison) =>
    ruleIds.size > 0 || (findings.length > 0 && !isValidScript(textOf(file.oldBytes)));
  const notices = await compareWithParents(files.filter(needsOldSide), run);
  await addSourcesOfMoves(files, run);

  const { after } = pairMoves({
    before: files.flatMap(({ unpaired }) => unpaired.before),
    after: files.flatMap(({ unpaired }) => unpaired.after),
  });
  const inherited = new Set(files.flatMap(({ findings }) => findings ?? []));
  for (const { finding } of after) inherited.delete(finding);
  return { inherited, notices };
}

function narrow({ file, findings = [], settled }: Suspect): Narrowed | undefined {
  if (findings.length === 0 || !settled || !file.oldBytes || file.otherParentsBytes) return undefined;
  const sides = { oldText: textOf(file.oldBytes), newText: textOf(file.bytes), hunks: file.hunks };
  return narrowToChange(findings, new Set(settled), sides);
}

/** In a merge, a finding is new only if no parent had it. */
async function compareWithParents(files: Comparison[], run: RunJobs): Promise<string[]> {
  const jobs = files.map(({ file, ruleIds, narrowed }) =>
    [file.oldBytes, ...(file.otherParentsBytes ?? [])].map(
      (bytes) => bytes && { ...oldSideJob(file, bytes, ruleIds), hunks: narrowed?.oldLines },
    ),
  );
  const surveyed = await survey(jobs.flat(), "old", run);
  const notices: string[] = [];
  files.forEach((comparison, index) => {
    const { file, narrowed, findings = [] } = comparison;
    const compared = (!surveyed.failed(jobs[index][0]) && narrowed?.findings) || findings;
    const newSide = { text: textOf(file.bytes), findings: compared };
    const [first, ...others] = jobs[index].map((job) => pairFindings(surveyed.findingsOf(job), newSide));
    const newToOthers = others.map(({ after }) => new Set(after.map(({ finding }) => finding)));
    const after = first.after.filter(({ finding }) => newToOthers.every((unpaired) => unpaired.has(finding)));
    comparison.unpaired = { before: first.before, after };

    const hasNoOldSide = file.status !== "added" && !file.oldBytes;
    if (after.length > 0 && (hasNoOldSide || surveyed.failed(jobs[index][0]))) {
      const why = hasNoOldSide ? "was ignored or too large" : "does not parse or cannot be linted";
      notices.push(`The old side of ${file.path} ${why}, so its findings count as new.`);
    }
  });
  return notices;
}

/** Lints for further rules the files that the code of unexplained findings seems to have left, or to have gone to. */
async function addSourcesOfMoves(files: Comparison[], run: RunJobs): Promise<void> {
  const unexplained = files.flatMap(({ unpaired }) => unpaired.after).filter((site) => site.mayHaveMoved);
  if (files.length < 2 || unexplained.length === 0) return;
  const finder = new MovedCodeFinder(unexplained);
  const sources = files.flatMap((comparison) => {
    const { file, findings, ruleIds: done } = comparison;
    const oldText = textOf(file.oldBytes);
    const removed = file.bytes ? changedRuns(oldText, file.hunks, "old") : [oldText];
    // Code that went to two shards moved only once, and both must agree on where.
    const added = findings ? [] : changedRuns(textOf(file.bytes), file.hunks, "new");
    const ruleIds = [...finder.rulesFor([...removed, ...added])].filter((ruleId) => !done.has(ruleId));
    if (ruleIds.length === 0) return [];
    const before = file.oldBytes && oldSideJob(file, file.oldBytes, ruleIds);
    const after = findings || !file.bytes ? undefined : { path: file.path, bytes: file.bytes, survey: ruleIds };
    return { comparison, before, after };
  });

  const [oldJobs, newJobs] = [sources.map(({ before }) => before), sources.map(({ after }) => after)];
  const [oldSides, newSides] = [await survey(oldJobs, "old", run), await survey(newJobs, "new", run)];
  for (const { comparison, before, after } of sources) {
    const { file, findings, unpaired } = comparison;
    // Of these rules a reported file has settled findings only. They take their partners, and are old in any case.
    const settled = findings?.filter(({ ruleId }) => before?.survey!.includes(ruleId));
    const newSide = { text: textOf(file.bytes), findings: settled ?? newSides.findingsOf(after).findings };
    const more = pairFindings(oldSides.findingsOf(before), newSide);
    comparison.unpaired = {
      before: unpaired.before.concat(more.before),
      after: unpaired.after.concat(settled ? [] : more.after),
    };
  }
}

/** The old text gets the new side's config, under its old name. */
function oldSideJob(file: SelectedFile, bytes: Uint8Array, ruleIds: Iterable<RuleId>): Job {
  return { path: file.path, name: file.oldPath, bytes, survey: [...ruleIds] };
}

async function survey(wanted: (Job | undefined)[], side: "old" | "new", run: RunJobs) {
  const jobs = wanted.filter((job) => job !== undefined);
  const results = new Map((await run(jobs, side)).map((result, index): [Job, JobResult] => [jobs[index], result]));
  const findingsIn = (job: Job | undefined) => {
    const result = job && results.get(job);
    return result && "parses" in result && result.parses ? result.findings : undefined;
  };
  return {
    failed: (job: Job | undefined) => job !== undefined && !findingsIn(job),
    findingsOf: (job: Job | undefined): Findings => ({
      text: textOf(job?.bytes),
      findings: findingsIn(job)?.filter(({ ruleId }) => job!.survey!.includes(ruleId)) ?? [],
    }),
  };
}
