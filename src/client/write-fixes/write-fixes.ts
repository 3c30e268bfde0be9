import path from "node:path";
import type { FileReport, Report } from "../../protocol/report";
import { messageOf, UserError } from "../../shared/errors";
import { count, editBytes, groupBy } from "../../shared/text";
import { isCommitting, isNothingStaged, isPickingSeveral, type Repository, refreshEntries, restage } from "../git";
import type { CheckCopies, FixedFile } from "./carry";
import { withoutHiddenEdits } from "./hidden-edits";
import { holdingSignals } from "./hold-signals";
import { replaceFile } from "./replace-file";
import { planWorkingFiles, wholeUpdate, type WorkingUpdate } from "./working-files";

/**
 * - `worktree`: the working files, which are what was checked.
 * - `index`: the staged content that was checked, and then the working files.
 * - `unstaged`: only the working files, though the staged content was checked.
 * - `manager`: the same, for a hook manager that stages the working files afterwards.
 */
export type FixTarget = "worktree" | "index" | "unstaged" | "manager";

export interface WriteOptions {
  target: FixTarget;
  /** Absent outside a repository, where the only target is `worktree`. */
  repository?: Repository;
  /** The staged files that were checked in their working form. A task runner stages them, so their target is `manager`. */
  toBeStaged: readonly string[];
  checkWorkingFiles: CheckCopies;
}

interface WrittenFixes {
  fixed: FileReport[];
  notices: string[];
  stopsCommit?: boolean;
}

/** A working file that did not get all its fixes. */
interface Shortfall {
  file: FileReport;
  /** A clause for people. */
  reason: string;
  isFailure?: boolean;
}

/** Writes a report's fix groups. Returns the report with `fixed` on the files that now have them, and with notices. */
export async function writeFixes(report: Report, options: WriteOptions): Promise<Report> {
  const { repository, checkWorkingFiles } = options;
  const files = report.files.flatMap((file): FixedFile[] => {
    const groups = file.fix?.groups ?? [];
    const edits = groups.flatMap((group) => group.edits);
    return edits.length > 0 ? [{ file, groups, fixedBytes: editBytes(file.bytes, edits) }] : [];
  });
  if (files.length === 0) return report;

  const { writable, notices } = repository
    ? await withoutHiddenEdits(files, report, repository)
    : { writable: files, notices: [] };
  const byTarget = groupBy(writable, ({ file }) => targetOf(file, options));
  const outcomes = await holdingSignals(async () => {
    const done: WrittenFixes[] = [{ fixed: [], notices }];
    const forIndex = byTarget.get("index");
    if (forIndex) done.push(await fixIndex(repository!, forIndex, checkWorkingFiles));
    for (const [target, some] of byTarget) {
      if (target !== "index") done.push(await fixWorkingFiles(report, some, { ...options, target }));
    }
    return done;
  });
  const fixed = new Set(outcomes.flatMap((outcome) => outcome.fixed));
  return {
    ...report,
    files: report.files.map((file) => (fixed.has(file) ? { ...file, fixed: true } : file)),
    notices: [...report.notices, ...outcomes.flatMap(({ notices }) => notices)],
    ...(outcomes.some(({ stopsCommit }) => stopsCommit) && { stopsCommit: true }),
  };
}

function targetOf({ path, isSuppressionsFile }: FileReport, { target, toBeStaged }: WriteOptions): FixTarget {
  if (toBeStaged.includes(path)) return "manager";
  // A manager stages only the files that the commit had, and this one is seldom among them.
  return isSuppressionsFile && target === "manager" ? "index" : target;
}

/** The index comes first: if it cannot be written, nothing has changed. */
async function fixIndex(
  repository: Repository,
  files: readonly FixedFile[],
  checkCopies: CheckCopies,
): Promise<WrittenFixes> {
  const { root, git } = repository;
  const updates = await planWorkingFiles(repository, files, checkCopies);
  await restage(
    repository,
    files.map(({ file, fixedBytes }) => ({ path: file.path, before: file.bytes, after: fixedBytes })),
  );
  const notices = updateWorkingFiles(files, updates, { root, gitDir: repository.gitDir }).map(
    ({ file, reason }) => `${file.path} is fixed in the index, but not in the working file: ${reason}.`,
  );
  const [isEmpty] = await Promise.all([isNothingStaged(repository), refreshEntries(repository, [...updates.keys()])]);
  if (isEmpty) {
    const advice = isCommitting(git.env)
      ? " For an empty commit, or to finish an amend, run the same command again."
      : "";
    notices.push(`The fixes undid the whole staged change, so there is nothing to commit.${advice}`);
  }
  // After this commit git compares HEAD with the index as it was before the hook, and stops at the difference.
  if (isCommitting(git.env) && isPickingSeveral(repository)) {
    notices.push("If git now says that local changes would be overwritten, run --continue once more.");
  }
  return { fixed: files.map(({ file }) => file), notices, stopsCommit: isEmpty && isCommitting(git.env) };
}

async function fixWorkingFiles(
  { root }: Report,
  files: readonly FixedFile[],
  { target, repository, checkWorkingFiles }: WriteOptions,
): Promise<WrittenFixes> {
  const updates =
    repository && target !== "worktree"
      ? await planWorkingFiles(repository, files, checkWorkingFiles)
      : new Map(files.map((one) => [one.file.path, wholeUpdate(one)]));
  const shortfalls = updateWorkingFiles(files, updates, { root, gitDir: repository?.gitDir });
  const unfixed = new Set(shortfalls.map(({ file }) => file));
  const fixed = files.map(({ file }) => file).filter((file) => !unfixed.has(file));

  const failures = shortfalls.filter(({ isFailure }) => isFailure);
  if (failures.length > 0) {
    const causes = failures.map(({ file, reason }) => `${file.path}: ${reason}`).join("; ");
    const others = fixed.length > 0 ? ` Fixed ${count(fixed.length, "other file")}.` : "";
    throw new UserError(`Cannot fix ${causes}.${others}`, {
      remedy: "Nothing was lost. Check permissions and free space, and run the command again.",
    });
  }
  const notices = shortfalls.map(({ file, reason }) => `${file.path} did not get all its fixes: ${reason}.`);
  if (target === "worktree") return { fixed, notices };
  if (target === "manager") return { fixed, notices, stopsCommit: shortfalls.length > 0 };
  notices.push(
    "The fixes are not staged. Look them over with `git diff`, and commit again once they are: " +
      "`hunklint --staged --fix` stages them and nothing else.",
  );
  return { fixed, notices, stopsCommit: true };
}

function updateWorkingFiles(
  files: readonly FixedFile[],
  updates: ReadonlyMap<string, WorkingUpdate>,
  { root, gitDir }: { root: string; gitDir?: string },
): Shortfall[] {
  return files.flatMap(({ file }): Shortfall | [] => {
    const update = updates.get(file.path);
    if (!update) return { file, reason: "there is no readable file at that path" };
    const { before, bytes: after, missedLines, wrongLines } = update;
    try {
      const isAltered = Buffer.compare(before, after) !== 0;
      if (isAltered && !replaceFile({ file: path.resolve(root, file.path), before, after }, gitDir)) {
        return { file, reason: "it changed while it was being checked, and was left alone" };
      }
    } catch (error) {
      return { file, reason: `it cannot be written (${messageOf(error)})`, isFailure: true };
    }
    const name = (lines: number[]) => `${lines.length === 1 ? "line" : "lines"} ${lines.join(", ")}`;
    const reasons = [
      missedLines.length > 0 &&
        `${name(missedLines)} ${missedLines.length === 1 ? "has" : "have"} unstaged edits, which were left alone`,
      wrongLines.length > 0 &&
        `with its unstaged edits the fix of ${name(wrongLines)} may be wrong, so that was left alone`,
    ].filter(Boolean);
    return reasons.length > 0 ? { file, reason: reasons.join("; ") } : [];
  });
}
