// Holds a report of new findings against ESLint's runs on both sides. It uses none of hunklint's code.
import type { LintMessage } from "../../src/protocol/report";
import { git } from "../changes/workspace";
import type { LinterRun } from "./run-linter";

type Findings = LinterRun["findings"];

export interface StagedFile {
  oldPath: string;
  /** The first and last line of each hunk. A deletion touches the lines on both its sides. */
  hunks: [number, number][];
}

export function readStaged(copy: string): Map<string, StagedFile> {
  const files = new Map<string, StagedFile>();
  const patch = git(copy, "-c", "core.quotePath=false", "diff", "--cached", "--unified=0", "--find-renames");
  for (const section of patch.split(/^diff --git /m)) {
    const [, file] = /^(?:rename to |\+\+\+ b\/)(.+?)\t?$/m.exec(section) ?? [];
    const hunks = [...section.matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm)].map(([, start, count = "1"]) => [
      Number(start),
      Number(start) + Math.abs(Number(count) - 1),
    ]) as StagedFile["hunks"];
    if (file) files.set(file, { oldPath: /^rename from (.+)$/m.exec(section)?.[1] ?? file, hunks });
  }
  return files;
}

/** A message can quote line numbers, and TypeScript lists a union in the order in which it met the members. */
const wordsOf = ({ message }: LintMessage) => (message.match(/[^\W\d]\w*/g) ?? []).sort().join(" ");
const kindOf = (finding: LintMessage) => `${finding.ruleId} ${finding.severity} ${wordsOf(finding)}`;
const exactly = (finding: LintMessage) =>
  JSON.stringify([kindOf(finding), finding.line, finding.column, finding.endLine, finding.endColumn, finding.fix]);
const countOf = (kind: string, findings: LintMessage[] = []) => findings.filter((one) => kindOf(one) === kind).length;

interface Sides {
  before: Findings;
  after: Findings;
  staged: Map<string, StagedFile>;
}

/** The number of findings that the change added to `files`, and where the report differs. */
export function compareReport(
  { findings: reported, log }: LinterRun,
  { before, after, staged }: Sides,
  files: string[],
) {
  const differences: string[] = [];
  const note = (problem: string, file: string, { line, ruleId, message }: LintMessage) =>
    differences.push(`${problem}: ${file}:${line} ${ruleId} ${message.slice(0, 120)}`);
  const [allBefore, allAfter] = [before, after].map((side) => Object.values(side).flat());
  // After a change of packages, hunklint says that it reports old findings too.
  const hasOldSide = !log.includes("cannot be rebuilt");
  let added = 0;

  for (const file of new Set([...files, ...Object.keys(reported)])) {
    const { oldPath = file, hunks = [] } = staged.get(file) ?? {};
    const [real, told] = [after[file] ?? [], reported[file] ?? []];
    // An untouched file is never fixed, so its findings come without their fixes.
    const known = new Set(real.map((finding) => exactly(staged.has(file) ? finding : { ...finding, fix: undefined })));
    for (const finding of told) if (!known.has(exactly(finding))) note("not ESLint's", file, finding);

    for (const [kind, example] of new Map(real.map((finding) => [kindOf(finding), finding]))) {
      const growth = Math.max(0, countOf(kind, real) - countOf(kind, before[oldPath]));
      added += growth;
      // Code that moved between changed files takes its findings along.
      const mayHaveMoved = () => staged.has(file) && countOf(kind, allAfter) <= countOf(kind, allBefore);
      if (countOf(kind, told) < growth && !mayHaveMoved()) note("missed", file, example);
      // On a changed line a finding may be new although another of its kind was repaired.
      const elsewhere = told.filter(({ line, endLine = line }) => !hunks.some(([a, b]) => line <= b && endLine >= a));
      // A changed file that does not parse cannot be checked, so that is reported even if it is old.
      const isAlwaysReported = example.fatal && staged.has(file);
      if (hasOldSide && !isAlwaysReported && countOf(kind, elsewhere) > growth)
        note("old, but reported", file, example);
    }
  }
  return { added, differences };
}
