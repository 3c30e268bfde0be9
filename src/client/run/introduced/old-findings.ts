import {
  changedRuns,
  MovedCodeFinder,
  pairFindings,
  pairMoves,
  type Findings,
  type Pairing,
} from "../../../lint/pairing";
import type { CompareJob, JobResult, RuleId } from "../../../protocol/messages";
import type { Finding } from "../../../protocol/report";
import { decodeSource } from "../../../shared/text";
import type { SelectedFile } from "../select-files";
import type { SideName } from "../types";

export type LintToCompare = (jobs: CompareJob[], side: SideName) => Promise<JobResult[]>;

/** A changed file. One that this run does not report on has no `findings`. */
export interface ComparedFile {
  file: Pick<
    SelectedFile,
    "path" | "oldPath" | "status" | "bytes" | "oldBytes" | "otherParentsBytes" | "hunks" | "forJobs"
  >;
  findings?: Finding[];
  /** Lint the old side for every rule, to learn what was repaired, and not only for those of `findings`. */
  countsRepairs?: boolean;
}

/** A finding of the old side. */
export interface Partner {
  finding: Finding;
  /** Where its file was. */
  path: string;
  /** All that was found in that file, itself too. */
  siblings: readonly Finding[];
}

export interface Partners {
  /** For each finding that the old side had too. */
  partners: Map<Finding, Partner>;
  /** By today's path, the findings of the old side that have no partner. */
  gone: Map<string, Finding[]>;
  /** By path, why a file's old side could not be linted. */
  failures: Map<string, string>;
}

interface Comparison extends ComparedFile {
  /** The rules that the old side was linted for. Absent means every rule. */
  ruleIds?: RuleId[];
  pairings: Pairing[];
}

const textOf = (bytes: Uint8Array | undefined) => (bytes ? decodeSource(bytes).text : "");

/** Lints the old side where there are findings to explain or repairs to count, and pairs the findings one to one. */
export async function findPartners(changed: readonly ComparedFile[], lint: LintToCompare): Promise<Partners> {
  const files = changed.map((compared): Comparison => {
    const ruleIds = compared.countsRepairs ? undefined : [...new Set(compared.findings?.map(({ ruleId }) => ruleId))];
    return { ...compared, ruleIds, pairings: [] };
  });
  const linter = new ComparingLinter(lint);
  const failures = await compareWithParents(
    files.filter(({ ruleIds }) => ruleIds?.length !== 0),
    linter,
  );
  await addSourcesOfMoves(files, linter);

  const { pairs, before } = pairMoves(files.flatMap(({ pairings }) => pairings));
  const isGone = new Set(before);
  const goneFrom = ({ pairings }: Comparison) => pairings[0]?.before.filter((site) => isGone.has(site)) ?? [];
  return {
    partners: new Map(pairs.map(([old, { finding }]) => [finding, linter.partners.get(old.finding)!])),
    gone: new Map(files.map((each) => [each.file.path, goneFrom(each).map(({ finding }) => finding)])),
    failures,
  };
}

/** In a merge, a finding is new only if no parent had it. */
async function compareWithParents(files: Comparison[], linter: ComparingLinter): Promise<Partners["failures"]> {
  const reportingRules = [...new Set(files.flatMap(({ findings = [] }) => findings.map(({ ruleId }) => ruleId)))];
  const jobs = files.map(({ file, ruleIds }) =>
    [file.oldBytes, ...(file.otherParentsBytes ?? [])].map(
      (bytes) => bytes && { ...oldSideJob(file, bytes, ruleIds), ...(!ruleIds && { reportingRules }) },
    ),
  );
  await linter.lint(jobs.flat(), "old");
  const failures = new Map<string, string>();
  files.forEach(({ file, findings = [], pairings }, index) => {
    const newSide = { text: textOf(file.bytes), findings };
    const [first, ...others] = jobs[index].map((job) => pairFindings(linter.findingsOf(job), newSide));
    const fromOthers = others.flatMap(({ pairs }) => pairs);
    const isFromOthers = new Set(fromOthers.map(([, { finding }]) => finding));
    const after = first.after.filter(({ finding }) => !isFromOthers.has(finding));
    // What a merge lacks of its first parent's findings, another parent repaired.
    const before = others.length > 0 ? [] : first.before;
    pairings.push({ pairs: [...fromOthers, ...first.pairs], before, after });
    if (others.length > 0) pairings.push({ pairs: [], before: first.before, after: [] });

    if (file.status !== "added" && !file.oldBytes) failures.set(file.path, "was ignored or too large");
    else if (linter.failureOf(jobs[index][0])) failures.set(file.path, linter.failureOf(jobs[index][0])!);
  });
  return failures;
}

/** Lints for further rules the files that the code of unexplained findings seems to have left, or to have gone to. */
async function addSourcesOfMoves(files: Comparison[], linter: ComparingLinter): Promise<void> {
  const unexplained = files.flatMap(({ pairings }) => pairings[0]?.after ?? []).filter((site) => site.mayHaveMoved);
  if (files.length < 2 || unexplained.length === 0) return;
  const finder = new MovedCodeFinder(unexplained);
  const sources = files.flatMap(({ file, findings, ruleIds: done, pairings }) => {
    if (!done) return [];
    const oldText = textOf(file.oldBytes);
    const removed = file.bytes ? changedRuns(oldText, file.hunks, "old") : [oldText];
    // Extracted code leaves its name behind. And code that went to two shards moved once, so both must agree on where.
    const added = changedRuns(textOf(file.bytes), file.hunks, "new");
    const ruleIds = [...finder.rulesFor([...removed, ...added])].filter((ruleId) => !done.includes(ruleId));
    if (ruleIds.length === 0) return [];
    const before = file.oldBytes && oldSideJob(file, file.oldBytes, ruleIds);
    const after: CompareJob | undefined =
      findings || !file.bytes
        ? undefined
        : { kind: "lint-to-compare", file: { path: file.path, bytes: file.bytes }, ruleIds };
    return { file, pairings, before, after };
  });

  await linter.lint(
    sources.map(({ before }) => before),
    "old",
  );
  await linter.lint(
    sources.map(({ after }) => after),
    "new",
  );
  for (const { file, pairings, before, after } of sources) {
    const newSide = { text: textOf(file.bytes), findings: linter.findingsOf(after).findings };
    pairings.push(pairFindings(linter.findingsOf(before), newSide));
  }
}

function oldSideJob(file: ComparedFile["file"], bytes: Uint8Array, ruleIds: RuleId[] | undefined): CompareJob {
  const text = { path: file.path, bytes, lintsAsCrlf: file.forJobs?.lintsAsCrlf };
  return { kind: "lint-to-compare", file: text, pathThen: file.oldPath, ruleIds };
}

/** Keeps the results of its jobs. No job stands for a side that has no such file. */
class ComparingLinter {
  readonly partners = new Map<Finding, Partner>();
  readonly #results = new Map<CompareJob | undefined, JobResult>();

  constructor(private readonly run: LintToCompare) {}

  async lint(wanted: (CompareJob | undefined)[], side: SideName): Promise<void> {
    const jobs = wanted.filter((job) => job !== undefined);
    if (jobs.length > 0) (await this.run(jobs, side)).forEach((result, at) => this.#results.set(jobs[at], result));
    for (const job of jobs) {
      const siblings = this.#foundBy(job);
      for (const finding of siblings)
        this.partners.set(finding, { finding, path: job.pathThen ?? job.file.path, siblings });
    }
  }

  failureOf(job: CompareJob | undefined): string | undefined {
    const result = this.#results.get(job);
    if (!result || (result.kind === "checked" && result.parses)) return undefined;
    return result.kind === "skipped" ? "was not linted" : "does not parse or cannot be linted";
  }

  findingsOf(job: CompareJob | undefined): Findings {
    return { text: textOf(job?.file.bytes), findings: this.#foundBy(job) };
  }

  #foundBy(job: CompareJob | undefined): Finding[] {
    const result = this.#results.get(job);
    if (result?.kind !== "checked" || !result.parses) return [];
    return result.findings.filter(({ ruleId }) => job!.ruleIds?.includes(ruleId) ?? true);
  }
}
