// Counts that a change left too high, or under a path that is gone. ESLint fails on them.
import { SCOPES, type ErrorCounts, type FileReport, type Finding, type Report } from "../../../protocol/report";
import { count, decodeSource, groupBy, LineIndex, type TextEdit } from "../../../shared/text";
import { diffContents } from "../../git";
import type { ChangedFilesLinted, Run } from "../lint-changed-files";
import type { SuppressionsFile } from "./read-suppressions";
import { keyOf, type Suppressions, type SuppressionsEntry } from "./suppressions";
import { offsetOf, withUpdates, type EntryUpdate } from "./suppressions-file";

const RULE_ID = "eslint-suppressions";
const RULE = {
  description: "The counts in eslint-suppressions.json are those that ESLint finds",
  url: "https://eslint.org/docs/latest/use/suppressions",
  type: "problem",
};

interface StaleEntry extends EntryUpdate, SuppressionsEntry {
  /** ESLint passes over the entry of a file that is gone. */
  isDeleted?: true;
}

const isFullJob = ({ settings }: Run) => SCOPES[settings.scope].files === "affected";

/** With `--fix` the counts are mended. Without it `affected` fails as ESLint would, and other scopes give a notice. */
export async function withStaleCounts(
  report: Report,
  run: Run,
  suppressions: Suppressions,
  linted: ChangedFilesLinted,
) {
  const { writesFixes, passOnUnprunedSuppressions } = run.settings;
  let { files, rules, notices } = report;
  for (const [file, entries] of groupBy(staleEntries(run, suppressions, linted), (entry) => entry.file)) {
    // A config or a formatter can cover the suppressions file itself.
    const own = files.find(({ path }) => path === file.path);
    const fixes = writesFixes && file.isWritable && !own?.findings.length;
    const failing = entries.filter(({ isDeleted, newKey }) => !isDeleted && (newKey || !passOnUnprunedSuppressions));
    if (fixes || (isFullJob(run) && failing.length > 0)) {
      const described = fixes
        ? await withFix(describe(file, entries, run), entries, run)
        : describe(file, failing, run);
      const merged = own?.findings.length ? { ...own, findings: [...own.findings, ...described.findings] } : described;
      if (merged.fix && merged !== described)
        merged.fix = { ...merged.fix, remaining: [...merged.fix.remaining, ...described.findings] };
      files = [...files.filter((each) => each !== own), merged];
      rules = { ...rules, [RULE_ID]: RULE };
    } else if (failing.length > 0) {
      const keys = `${failing[0].key}${failing.length > 1 ? ` and ${count(failing.length - 1, "other file")}` : ""}`;
      notices = [...notices, `${file.path} has stale counts for ${keys}, so ESLint fails. ${remedyFor(failing, run)}`];
    }
  }
  return { ...report, files, rules, notices };
}

/** A count of 0 is stale too. */
function loweredOf(counts: ErrorCounts, errorsOf: (ruleId: string) => number | undefined): ErrorCounts {
  const lowered = Object.entries(counts).flatMap(([ruleId, allowed]) => {
    const errors = errorsOf(ruleId);
    return errors !== undefined && (errors < allowed || errors === 0) ? [[ruleId, errors]] : [];
  });
  return Object.fromEntries(lowered);
}

function* staleEntries(run: Run, suppressions: Suppressions, linted: ChangedFilesLinted): Generator<StaleEntry> {
  for (const { path } of linted.own) {
    const [entry, result] = [suppressions.entryOf(path), linted.results.get(path)];
    if (!entry) continue;
    const errors =
      result?.kind === "checked" && result.parses ? (result.fixedErrorCounts ?? result.errorCounts) : undefined;
    // A rule that is off here may be on in CI. Only a run that stands in for the full lint job takes it for gone.
    const lowered = loweredOf(entry.counts, (ruleId) => errors?.[ruleId] ?? (errors && isFullJob(run) ? 0 : undefined));
    const newKey = keyOf(path, entry.file);
    if (newKey !== entry.key) yield { ...entry, newKey, lowered };
    else if (Object.keys(lowered).length > 0) yield { ...entry, lowered };
  }
  for (const [path, errors] of suppressions.errorsOfUntouched) {
    const entry = suppressions.entryOf(path)!;
    const lowered = loweredOf(entry.counts, (ruleId) => errors[ruleId]);
    if (Object.keys(lowered).length > 0) yield { ...entry, lowered };
  }
  for (const { path, status } of run.change.entries) {
    const entry = status === "deleted" && suppressions.entryOf(path);
    if (entry) yield { ...entry, lowered: loweredOf(entry.counts, () => 0), isDeleted: true };
  }
}

function remedyFor(entries: readonly StaleEntry[], run: Run): string {
  const own = `\`${run.settings.fixCommand}${isFullJob(run) ? " --scope affected" : ""}\``;
  return `Run ${entries.some(({ newKey }) => newKey) ? own : `\`eslint --prune-suppressions\` or ${own}`}.`;
}

function describe({ path, bytes, hunks }: SuppressionsFile, entries: StaleEntry[], run: Run): FileReport {
  const { text } = decodeSource(bytes!);
  const lines = new LineIndex(text, "ecmascript");
  const findings = entries.flatMap((entry) => {
    const { key, newKey, counts, lowered } = entry;
    const findingAt = (ruleId: string | undefined, problem: string): Finding => {
      const offset = offsetOf(text, key, ruleId);
      const line = lines.lineAt(offset);
      const message = `${problem} ${remedyFor([entry], run)}`;
      return { ruleId: RULE_ID, severity: 2, message, line, column: offset - lines.startOf(line) + 1 };
    };
    const tooHigh = Object.entries(lowered).map(([ruleId, errors]) =>
      findingAt(ruleId, `The count is ${counts[ruleId]}, but ${key} has ${count(errors, "error")} of ${ruleId}.`),
    );
    return newKey ? [findingAt(undefined, `${key} was renamed to ${newKey}.`), ...tooHigh] : tooHigh;
  });
  findings.sort((one, other) => one.line - other.line || one.column - other.column);
  return { path, bytes: bytes!, text, hunks, isSuppressionsFile: true, findings, suppressed: [] };
}

/** It is one group, since the comma that goes with one entry is on the line of another. */
async function withFix(file: FileReport, entries: StaleEntry[], { change }: Run): Promise<FileReport> {
  const { text, findings } = file;
  const updated = withUpdates(text, entries);
  const [hunks] = await diffContents(
    [{ before: Buffer.from(text), after: Buffer.from(updated) }],
    change.repository!.git,
  );
  const [before, after] = [new LineIndex(text, "git"), new LineIndex(updated, "git")];
  const edits = hunks.map(({ oldStart, oldCount, newStart, newCount }): TextEdit => ({
    range: [before.startOf(oldStart), before.startOf(oldStart + oldCount)],
    text: updated.slice(after.startOf(newStart), after.startOf(newStart + newCount)),
  }));
  return { ...file, fix: { groups: [{ edits, findings: [...findings.keys()], ruleIds: [RULE_ID] }], remaining: [] } };
}
